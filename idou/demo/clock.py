"""The simulation's calendar, and what age means in it.

A month is numbered 12 * year + month - 1. People are counted at the very start of 1 October, before
anything happens in that month. Birthdays come next, then the month's events. So:

- age at an event is (month of the event - month of birth) // 12;
- age at a count is (month of the count - 1 - month of birth) // 12.

Age 0 on 1 October is thus exactly those born from the October before to September, and two counts differ by
exactly the events of those twelve months.
"""

import numpy as np
from numpy.typing import NDArray

FIRST_YEAR = 1985
LAST_YEAR = 2023
COUNT_MONTH = 10
CENSUS_INTERVAL_YEARS = 5
CENSUS_YEARS = range(FIRST_YEAR, LAST_YEAR + 1, CENSUS_INTERVAL_YEARS)
# The first census also asks where people lived five years earlier, so lives begin that much sooner.
WARM_UP_YEAR = FIRST_YEAR - CENSUS_INTERVAL_YEARS


def month_number(year: int, month: int) -> int:
    return 12 * year + month - 1


def age_at_event(born: NDArray[np.int32], month: int | NDArray[np.int32]) -> NDArray[np.int32]:
    return (month - born) // 12


def age_at_count(born: NDArray[np.int32], year: int) -> NDArray[np.int32]:
    return age_at_event(born, month_number(year, COUNT_MONTH) - 1)
