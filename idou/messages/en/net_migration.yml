one_census_only: The level {level} has one census by age, and net migration needs two.
