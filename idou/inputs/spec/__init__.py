"""What is declared: the input tables, the side file, offices and countries, and what a reading holds."""
