"""Cohort projections in five-year steps. Equation numbers are those of Itoh (1980).

Arrays have the axes [age, sex, area]. A rate belongs to a cohort, at the age that it has at the end of the
step: row 0 is the step's births, and the last row is the open group. Fertility is by the mother's own age.
"""
