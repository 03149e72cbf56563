import pytest

from tests.projections import three_towns

MARTS = "+int_projection_coverage +int_projection_issues life_tables"


@pytest.fixture(scope="session")
def project(build):
    """A build of the projections alone."""
    return lambda name, files, settings=None: build(name, files, MARTS, settings)


@pytest.fixture(scope="session")
def towns(project):
    return project("three_towns", three_towns.files())
