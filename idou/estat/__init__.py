"""Download tables from the API of e-Stat, Japan's portal of official statistics."""
