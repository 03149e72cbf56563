import pytest

from tests.estimates.cases import all_files
from tests.support import Built

SELECT = "+int_estimate_issues +int_estimate_coverage population_totals"


class Estimates(Built):
    def totals(self, area, year, nationality="total", sex="total"):
        query = "from population_estimate_totals where (area, year, nationality, sex) = (?, ?, ?, ?)"
        return self.row(query, area, year, nationality, sex)

    def ages(self, area, year, nationality="total", sex="total", column="population"):
        query = f"""
            select age_from, {column} from population_estimates
            where (area, year, nationality, sex) = (?, ?, ?, ?) order by age_from
        """
        return self.mapping(query, area, year, nationality, sex)

    def issues(self, issue, year, area=None):
        query = """
            from intermediate.int_estimate_issues
            where issue = $1 and $2 between year and coalesce(last_year, year) and ($3 is null or area = $3)
        """
        return self.rows(query, issue, year, area)


@pytest.fixture(scope="session")
def cases_with(build):
    return lambda name, **settings: Estimates(build(f"estimates_{name}", all_files(), SELECT, settings).root)


@pytest.fixture(scope="session")
def cases(cases_with):
    return cases_with("defaults")
