"""The report, as a page to explore, a page to print and a workbook.

A figure is a query in `queries/`, a line in `outline.yml`, and its words in the catalogue's `report*.yml`.
`contents.py` reads every figure into a grid of numbers with its sentences, and all three outputs draw those.
"""
