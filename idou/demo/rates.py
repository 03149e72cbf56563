"""The true demography of the demo country. Rates are per person-year; ages run along the last axis."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from idou.demo.clock import FIRST_YEAR, LAST_YEAR, WARM_UP_YEAR
from idou.demo.geography import DISTRICTS, distances_km

FloatArray = NDArray[np.float64]

SEXES = ("male", "female")
NATIONALITIES = ("citizen", "foreign")
MALE, FEMALE = range(2)
CITIZEN, FOREIGN = range(2)
OPEN_AGE = 110
AGES = np.arange(OPEN_AGE + 1)
MID_AGES = AGES + 0.5


@dataclass(frozen=True)
class Parameters:
    """A pair is (first year, last year) with a straight line between, or as its name says."""

    sex_ratio_at_birth: float = 1.05
    total_fertility: tuple[float, float] = (2.05, 1.40)
    modal_age_of_mothers: tuple[float, float] = (27.0, 31.5)
    spread_of_mothers_ages: float = 5.0

    # Gompertz-Makeham in the first year: makeham + level * exp(slope * age), with more in infancy.
    infant_mortality_by_sex: tuple[float, float] = (0.009, 0.007)
    makeham_by_sex: tuple[float, float] = (0.0005, 0.00025)
    gompertz_level_by_sex: tuple[float, float] = (3.6e-5, 1.0e-5)
    gompertz_slope_by_sex: tuple[float, float] = (0.098, 0.107)
    yearly_mortality_decline: float = 0.015
    highest_mortality: float = 0.8

    # Rogers-Castro: a childhood curve, a labour-force curve and a constant.
    childhood_level: float = 0.030
    childhood_descent: float = 0.11
    labour_level: float = 0.17
    labour_location: float = 19.0
    labour_descent: float = 0.11
    labour_ascent: float = 0.45
    migration_constant: float = 0.005
    migration_intensity: tuple[float, float] = (1.1, 0.9)
    migration_by_sex: tuple[float, float] = (1.07, 0.93)
    migration_by_nationality: tuple[float, float] = (1.0, 1.5)
    migration_by_month: tuple[float, ...] = (0.7, 0.8, 2.2, 1.9, 0.8, 0.7, 0.9, 0.9, 0.8, 0.9, 0.7, 0.7)
    local_moves_per_migration: float = 1.3

    distance_decay_exponent: float = 1.2
    # Attractiveness counts for more among the young: they go to the city, and some come home later.
    youth_ages: tuple[int, int] = (15, 24)
    youth_attractiveness_exponent: float = 2.5
    return_share_of_repeat_moves: float = 0.25
    old_address_share_of_returns: float = 0.5

    first_foreign_share: float = 0.015
    yearly_foreign_entries: tuple[float, float] = (180.0, 560.0)
    yearly_citizen_entries: float = 80.0
    # As multiples of the age profile of migration.
    exits_by_nationality: tuple[float, float] = (0.035, 2.0)
    naturalisation_rate: float = 0.012
    loss_of_citizenship_rate: float = 0.00004

    unknown_age_share: float = 0.01
    unknown_nationality_share: float = 0.001
    unknown_residence_share: float = 0.02
    unknown_age_share_of_deaths: float = 0.003
    # Nothing is unknown in this census or in deaths from this year on, so methods can be checked exactly.
    complete_records_year: int = 2015


PARAMETERS = Parameters()


def trend(ends: tuple[float, float], year: int) -> float:
    return float(np.interp(year, (FIRST_YEAR, LAST_YEAR), ends))


def mortality(year: int) -> FloatArray:
    """By sex and age; the same in every district and for both nationalities."""
    p = PARAMETERS
    senescence = np.c_[list(p.gompertz_level_by_sex)] * np.exp(np.outer(p.gompertz_slope_by_sex, MID_AGES))
    rates = np.c_[list(p.makeham_by_sex)] + senescence
    rates[:, 0] += p.infant_mortality_by_sex
    improvement = np.exp(-p.yearly_mortality_decline * (year - FIRST_YEAR))
    capped: FloatArray = np.minimum(rates * improvement, p.highest_mortality)
    return capped


def fertility(year: int) -> FloatArray:
    """By district and age of the mother, from 15 to 49."""
    p = PARAMETERS
    deviation = (MID_AGES - trend(p.modal_age_of_mothers, year)) / p.spread_of_mothers_ages
    shape = np.exp(-(deviation**2) / 2) * np.isin(AGES, range(15, 50))
    schedule = trend(p.total_fertility, year) * shape / shape.sum()
    return np.outer([district.relative_fertility for district in DISTRICTS], schedule)


def migration_profile() -> FloatArray:
    """The Rogers-Castro schedule by age, which every kind of move follows."""
    p = PARAMETERS
    childhood = p.childhood_level * np.exp(-p.childhood_descent * MID_AGES)
    offset = MID_AGES - p.labour_location
    labour = p.labour_level * np.exp(-p.labour_descent * offset - np.exp(-p.labour_ascent * offset))
    profile: FloatArray = childhood + labour + p.migration_constant
    return profile


def district_shares() -> FloatArray:
    sizes = np.array([district.first_population for district in DISTRICTS], dtype=np.float64)
    return sizes / float(sizes.sum())


def attractiveness(year: int) -> FloatArray:
    return np.array([trend((d.first_attractiveness, d.last_attractiveness), year) for d in DISTRICTS])


def gravity() -> FloatArray:
    """Size of the destination times the power of its distance, by origin and destination."""
    km = distances_km()
    np.fill_diagonal(km, np.inf)
    return district_shares() * km**-PARAMETERS.distance_decay_exponent


def first_age_shares() -> FloatArray:
    """By sex and age: the slowly growing stable population that the simulation starts from."""
    rates = mortality(WARM_UP_YEAR)
    alive: FloatArray = np.exp(rates / 2 - np.cumsum(rates, axis=-1) - 0.008 * MID_AGES)
    alive[MALE] *= PARAMETERS.sex_ratio_at_birth
    return alive / float(alive.sum())


@dataclass(frozen=True)
class YearRates:
    """One calendar year. The rates of events broadcast to (nationality, sex, district, age)."""

    birth: FloatArray
    death: FloatArray
    move: FloatArray
    local_move: FloatArray
    exit: FloatArray
    naturalisation: FloatArray
    loss_of_citizenship: FloatArray
    destination_weights: FloatArray  # by age, origin and destination
    entries: FloatArray  # people a year, by nationality, sex, district and age


def _by_nationality(values: tuple[float, float]) -> FloatArray:
    return np.reshape(values, (2, 1, 1, 1))


def _by_sex(values: tuple[float, float]) -> FloatArray:
    return np.reshape(values, (2, 1, 1))


def _entries(year: int) -> FloatArray:
    p = PARAMETERS
    # Cities take more than their share of arrivals, and few arrive in old age.
    weights = _by_sex((1, 1)) * np.outer(
        district_shares() * attractiveness(year) ** 2, migration_profile() * (AGES < 70)
    )
    totals = _by_nationality((p.yearly_citizen_entries, trend(p.yearly_foreign_entries, year)))
    return totals * weights / float(weights.sum())


def rates_of(year: int) -> YearRates:
    p = PARAMETERS
    mobility = (
        trend(p.migration_intensity, year)
        * _by_nationality(p.migration_by_nationality)
        * _by_sex(p.migration_by_sex)
        * migration_profile()
    )
    # Remote districts send fewer migrants, though not as few as pure gravity would have it.
    access = np.sqrt(gravity().sum(axis=1, keepdims=True))
    is_young = np.isin(AGES, range(p.youth_ages[0], p.youth_ages[1] + 1))
    pull = attractiveness(year) ** np.where(is_young, p.youth_attractiveness_exponent, 1)[:, None, None]
    return YearRates(
        birth=_by_sex((0, 1)) * fertility(year),
        death=mortality(year)[:, None, :],
        move=mobility * access / (district_shares() @ access),
        local_move=mobility * p.local_moves_per_migration,
        exit=_by_nationality(p.exits_by_nationality) * migration_profile(),
        naturalisation=_by_nationality((0, p.naturalisation_rate)),
        loss_of_citizenship=_by_nationality((p.loss_of_citizenship_rate, 0)),
        destination_weights=gravity() * pull,
        entries=_entries(year),
    )
