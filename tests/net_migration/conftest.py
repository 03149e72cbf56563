import pytest

from tests.net_migration.made_up_censuses import FILES, SELECT


@pytest.fixture(scope="session")
def made_up(build):
    return build("net_migration", FILES, SELECT)
