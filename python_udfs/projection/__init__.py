"""Cohort projections, stepped through the rates that SQL gives. Equation numbers are those of Itoh (1980).

Arrays have the axes [age, sex, area], and an age group is as wide as a step is long. A rate belongs to a
cohort, at the age that it has at the end of the step: row 0 is the step's births, and the last row is the
open group. Many trials of a goal stand side by side as [age, sex, trial, area].
"""
