"""The map of the demo country: invented islands in the empty South Pacific."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

EARTH_RADIUS_KM = 6378.137


class Area(NamedTuple):
    area: str
    name: str
    level: str
    parent: str | None
    lat: float | None
    lon: float | None


class District(NamedTuple):
    area: str
    name: str
    region: str
    lat: float
    lon: float
    first_population: int
    # Pull on migrants beyond what size alone gives, at the start and at the end of the simulation.
    first_attractiveness: float
    last_attractiveness: float
    relative_fertility: float


COUNTRY = "ZZ"
COUNTRY_NAME = "Velmarune"
REGION_NAMES = {"ZZ1": "North Orvane", "ZZ2": "Tessary", "ZZ3": "South Quillen"}

DISTRICTS = (
    District("ZZ11", "Brannowick", "ZZ1", -38.75, -130.30, 10_500, 1.05, 0.95, 1.00),
    District("ZZ12", "Skelvarra", "ZZ1", -38.30, -129.75, 4_200, 0.85, 0.75, 1.10),
    District("ZZ13", "Ondermoss", "ZZ1", -39.05, -131.00, 2_600, 0.90, 0.70, 1.10),
    District("ZZ14", "Far Ilvet", "ZZ1", -38.10, -130.85, 900, 0.80, 0.60, 1.25),
    District("ZZ21", "Port Auvelis", "ZZ2", -40.00, -130.00, 32_000, 1.35, 1.45, 0.85),
    District("ZZ22", "Merrowgate", "ZZ2", -39.70, -129.60, 9_000, 1.15, 1.00, 1.00),
    District("ZZ23", "Calderwyn", "ZZ2", -40.20, -130.55, 6_500, 0.90, 1.25, 1.05),
    District("ZZ24", "Thessock", "ZZ2", -40.15, -129.05, 3_400, 0.90, 0.90, 1.10),
    District("ZZ31", "Quillenmouth", "ZZ3", -41.25, -129.70, 13_000, 1.15, 1.05, 1.00),
    District("ZZ32", "Dravenholm", "ZZ3", -41.05, -130.50, 5_200, 1.05, 0.70, 1.05),
    District("ZZ33", "Ysmere", "ZZ3", -41.60, -129.10, 3_100, 0.80, 1.10, 1.15),
    District("ZZ34", "Cape Norrivel", "ZZ3", -41.90, -130.20, 1_600, 0.80, 0.70, 1.20),
)


def distances_km() -> NDArray[np.float64]:
    """Great circles between districts, to the metre, so that a file can hold them exactly."""
    lat = np.radians([district.lat for district in DISTRICTS])
    lon = np.radians([district.lon for district in DISTRICTS])
    haversine = (
        np.sin(np.subtract.outer(lat, lat) / 2) ** 2
        + np.outer(np.cos(lat), np.cos(lat)) * np.sin(np.subtract.outer(lon, lon) / 2) ** 2
    )
    km: NDArray[np.float64] = np.round(2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine)), 3)
    return km


def areas() -> list[Area]:
    """Every area, each named as synthetic. A region lies at its largest district."""
    rows = [Area(COUNTRY, COUNTRY_NAME, "country", None, None, None)]
    for region, name in REGION_NAMES.items():
        seat = max((d for d in DISTRICTS if d.region == region), key=lambda d: d.first_population)
        rows.append(Area(region, name, "region", COUNTRY, seat.lat, seat.lon))
    rows += [Area(d.area, d.name, "district", d.region, d.lat, d.lon) for d in DISTRICTS]
    return [row._replace(name=f"{row.name} (synthetic)") for row in rows]
