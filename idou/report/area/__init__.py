"""One area's documents. A figure is a query and its words; the page and the workbook both draw from it."""
