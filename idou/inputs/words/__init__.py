"""How numbers, ages, dates and labels are written."""
