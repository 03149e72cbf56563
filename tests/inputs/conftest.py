import pytest

from idou.inputs.problems import InputError


@pytest.fixture
def rows(load):
    """The sorted rows of a query, after loading some files."""
    return lambda files, query: load(files).execute(f"select * from ({query}) order by all").fetchall()


@pytest.fixture
def refusal(load):
    """The message with which some files are refused."""

    def message(files):
        with pytest.raises(InputError) as raised:
            load(files)
        return str(raised.value)

    return message
