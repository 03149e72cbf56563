"""Model schedules: of known parameters, which are synthetic, and of Japan's moves by single age."""

import numpy as np
import pytest
from pytest import approx

from python_udfs.age_models import as_published, fit_schedules
from tests.support import files_of, real_data

AGES = np.arange(80)
STANDARD = {"a1": 0.02, "alpha1": 0.1, "a2": 0.06, "alpha2": 0.1, "mu2": 20, "lambda2": 0.4, "c": 0.003}
LATE = {"a1": 0.05, "alpha1": 0.16, "a2": 0.15, "alpha2": 0.17, "mu2": 27, "lambda2": 0.22, "c": 0.008}
# a, alpha, mu, lambda
RETIREMENT, STUDENTS = (0.02, 0.25, 62, 0.35), (0.12, 1.1, 18.4, 1.6)


def peak(a, alpha, mu, rise, ages):
    return a * np.exp(-alpha * (ages - mu) - np.exp(-rise * (ages - mu)))


def curve(own, *peaks, ages=AGES):
    labour = own["a2"], own["alpha2"], own["mu2"], own["lambda2"]
    return (
        own["c"]
        + own["a1"] * np.exp(-own["alpha1"] * ages)
        + sum(peak(*each, ages) for each in (labour, *peaks))
    )


def fitted(rates, people=1e6, width=1):
    grouped = np.atleast_2d(rates).reshape(-1, len(AGES) // width, width).mean(axis=2)
    return fit_schedules(
        AGES[::width], AGES[::width] + width - 1, grouped * people, np.full(grouped.shape, people)
    )


def parameters(fits, row=0):
    names = ["c", "a1", "alpha1", "a2", "alpha2", "mu2", "lambda2"]
    return dict(zip(names, [*fits.childhood[row], *as_published(fits.peaks["labour"])[row]], strict=True))


@pytest.mark.parametrize("width", [1, 5])
def test_known_parameters_come_back_from_single_ages_and_from_groups(width):
    random = np.random.default_rng(1)
    low, high = [0.005, 0.05, 0.03, 0.06, 17, 0.15, 0.001], [0.06, 0.25, 0.25, 0.2, 27, 0.7, 0.01]
    known = [dict(zip(STANDARD, row, strict=True)) for row in random.uniform(low, high, (200, 7))]
    fits = fitted([curve(own) for own in known], width=width)
    assert fits.converged.all() and np.isnan([fits.peaks["student"], fits.peaks["retirement"]]).all()
    assert [parameters(fits, row) for row in range(200)] == [approx(own, rel=1e-3) for own in known]


@pytest.mark.parametrize(
    "peaks",
    [{"retirement": RETIREMENT}, {"student": STUDENTS}, {"student": STUDENTS, "retirement": RETIREMENT}],
)
def test_a_further_peak_is_found_where_there_is_one(peaks):
    fits = fitted(curve(LATE, *peaks.values()))
    assert parameters(fits) == approx(LATE, rel=1e-3)
    for name in ("student", "retirement"):
        expected = peaks.get(name, [np.nan] * 4)
        assert as_published(fits.peaks[name])[0] == approx(expected, rel=1e-3, nan_ok=True)


def test_a_tall_student_peak_does_not_take_the_labour_force_peak_s_place():
    known = [
        (STANDARD | {"mu2": mu2}, (a, 0.9, mu, 2))
        for mu2 in (20, 22, 24)
        for a in (0.03, 0.1, 0.25)
        for mu in (17.5, 18.5)
    ]
    fits = fitted([curve(*each) for each in known])
    assert [parameters(fits, row) for row in range(18)] == [approx(own, rel=1e-3) for own, _ in known]
    assert not fits.is_at_limit().any()


def test_a_jump_from_one_age_to_the_next_is_at_the_limit():
    assert fitted(0.003 + 0.06 * np.exp(-0.1 * (AGES - 22)) * (AGES >= 22)).is_at_limit().all()


def test_chance_seldom_earns_a_peak():
    people = 2000
    fits = fitted(np.random.default_rng(1).poisson(curve(STANDARD) * people, (300, 80)) / people, people)
    assert fits.converged.mean() > 0.97
    assert np.isfinite([fits.peaks["student"][:, 0], fits.peaks["retirement"][:, 0]]).sum() <= 3
    assert np.median(as_published(fits.peaks["labour"])[:, 2]) == approx(20, abs=0.2)


def test_moves_into_care_are_no_retirement_peak():
    assert np.isnan(fitted(curve(STANDARD) + 0.01 * np.exp(0.15 * (AGES - 79))).peaks["retirement"]).all()


def towns(sizes, counted_ages=range(90)):
    """Towns with `size` people at every age, of whom those of LATE's curve leave for the next."""
    rates = curve(LATE, ages=np.arange(90))
    names = list(sizes)
    return {
        "areas.csv": "area,level,parent\nX,country,\n" + "\n".join(f"{name},town,X" for name in names),
        "population.csv": [
            {"area": name, "year": 2020, "age": age, "count": size * 90 / len(counted_ages) * (age != "90+")}
            for name, size in sizes.items()
            for age in [*counted_ages, "90+"]
        ],
        "flows.csv": [
            {"origin": name, "destination": names[at - 1], "year": 2020, "age": age, "count": size * rate}
            for at, (name, size) in enumerate(sizes.items())
            for age, rate in [*enumerate(rates), ("90+", 0)]
        ],
    }


@pytest.fixture(scope="module")
def synthetic(compiled):
    fives = [f"{age}-{age + 4}" for age in range(0, 90, 5)]
    return compiled(towns({"A": 5000, "B": 1000, "village": 10}, fives))


def test_the_marts_have_the_parameters_and_both_rates(synthetic):
    rows = synthetic.rows("from migration_age_models order by area")
    tenths = np.arange(150, 450) / 10
    assert [(row["area"], row["is_national"]) for row in rows] == [("A", False), ("B", False), ("X", True)]
    for row in rows:
        assert {name: row[name] for name in LATE} == approx(LATE, rel=1e-3)
        assert (row["r_squared"], row["converged"], row["student_a"]) == (approx(1), True, None)
        assert (row["age_at_peak"], row["model_peak_age"]) == (
            28,
            tenths[curve(LATE, ages=tenths).argmax()],
        )
        assert "graduated" in row["caveat"]
    for column in ("migration_rate", "fitted_rate"):
        rates = synthetic.column(
            f"select {column} from migration_age_model_rates where area = 'B' order by age_from"
        )
        assert rates == approx(100 * curve(LATE), rel=1e-4)


def test_a_very_large_age_group_makes_no_peak_beside_it(compiled):
    files = towns({"A": 5000, "B": 1000}, [f"{age}-{age + 4}" for age in range(0, 90, 5)])
    for row in files["population.csv"]:
        row["count"] *= {"15-19": 0.2, "20-24": 4}.get(row["age"], 1)
    for row in files["flows.csv"][:90] + files["flows.csv"][91:181]:
        row["count"] *= {3: 0.2, 4: 4}.get(row["age"] // 5, 1)
    rates = compiled(files).column(
        "select migration_rate from migration_age_model_rates where area = 'A' order by age_from"
    )
    assert len(rates) == 80 and np.argmax(rates) == curve(LATE).argmax()


def test_single_ages_of_transitions_need_no_caveat(compiled):
    files = towns({"A": 5000, "B": 1000})
    files["flows.csv"] = [
        row | {"basis": "transition", "interval_years": 5}
        for row in files["flows.csv"]
        if row["age"] not in range(5)
    ]
    assert compiled(files).column("select distinct caveat from migration_age_models") == [None]


def test_too_few_moves_give_no_model_and_a_note(synthetic):
    note = synthetic.row("from intermediate.int_indicator_issues where issue = 'no_age_model'")
    assert (note["area"], note["severity"]) == ("village", "note") and "under 500 moves" in note["message"]


def test_the_fitted_curve_is_the_one_that_spreads_moves_for_ten_years(synthetic):
    curves = synthetic.mapping("select year, mobility[:80] from intermediate.int_mobility where sex = 'male'")
    assert curves[2020] == curves[2030] == approx(curve(LATE), rel=1e-3)
    assert curves[2019] == curves[2031] == approx(curve(STANDARD))


@pytest.fixture(scope="module", params=["counted", "graduated"])
def single_ages(request, compiled):
    files = {name: real_data(f"japan/tidy/{name}") for name in ("areas.csv", "population.csv")}
    files |= files_of("moves/japan_2010_2018")
    if request.param == "counted":
        files["census.xlsx"] = real_data("japan/official/census2020_table2-1.xlsx")
        files["census.xlsx.yml"] = "priority: 1"
    return request.param, compiled(files)


def test_japan_s_peak_is_at_22_and_its_models_fit(single_ages):
    source, built = single_ages
    peaks = {row["sex"]: row for row in built.rows("from migration_age_indicators where year = 2018")}
    assert [(row["age_at_peak"], row["age_at_peak_to"]) for row in peaks.values()] == [(22, 22)] * 3
    assert ("census of 2020" if source == "counted" else "graduated") in peaks["male"]["caveat"]
    if source == "counted":
        # A separate calculation, over the 2020 census two years younger. Here 2018's groups set the level.
        assert [peaks[sex]["peak_intensity"] for sex in ("male", "female")] == approx([14.2, 12.7], rel=0.06)
    models = built.rows("from migration_age_models where is_national")
    assert len(models) == 3 and all(row["r_squared"] >= 0.9 and row["converged"] for row in models)
    assert (
        built.column("select severity from intermediate.int_indicator_issues where severity != 'note'") == []
    )
