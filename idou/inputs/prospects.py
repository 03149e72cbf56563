"""What the loaded inputs are enough for. After a build, `data_coverage` has the last word."""

from duckdb import DuckDBPyConnection

from idou.inputs.queries import Queries
from idou.messages import Message, say

sql = Queries(__file__)
# Each is a step of the query, and has words under `check.subject` and `check.needs`.
SUBJECTS = (
    "populations", "life_tables", "migration", "migration_by_age", "flows", "distances",
    "net_migration", "estimates", "projections",
)  # fmt: skip


def prospects(connection: DuckDBPyConnection) -> list[tuple[Message, str | Message]]:
    """Each subject, with its levels and years or with what it needs."""
    found = []
    for subject in SUBJECTS:
        spans = sql.run(connection, "spans", subject=subject)
        ready = "; ".join(str(say("check.span", level=level, years=span(*years))) for level, *years in spans)
        found.append((say(f"check.subject.{subject}"), ready or say(f"check.needs.{subject}")))
    return found


def span(first: int | None, last: int | None) -> str:
    return "" if first is None else str(first) if first == last else f"{first}-{last}"
