"""The marts as files for other tools."""
