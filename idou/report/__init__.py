"""The report: one HTML file, drawn in the browser from the marts that it carries."""
