"""What must be true of the Pulse and outcome files, and what happens when it is not."""

import datetime
import shutil

import pytest
from support import bench, by, messages, write_csv

from housing_warehouse.common.errors import InputError


def week(number=26, count=2, **changes):
    """Renters of one state, a tenth of them behind."""
    return [
        {"SCRAM": f"V{n}", "WEEK": number, "EST_ST": 1, "HWEIGHT": 100, "PWEIGHT": 190, "TENURE": 3, "MORTCUR": -88}
        | {"RENTCUR": 1 if n % 10 else 2, "MORTCONF": 4, "EVICT": -88 if n % 10 else 1, "FORCLOSE": -88, "INCOME": 1}
        | changes
        for n in range(count)
    ]


def without(rows, *names):
    return [{name: value for name, value in row.items() if name not in names} for row in rows]


def renamed(rows, **names):
    return [{names.get(name, name): value for name, value in row.items()} for row in rows]


def replicates(number=26, count=100, scale=100, factors=(0.3, 1, 1, 1.7)):
    weights = {f"HWEIGHT{r}": scale * factors[r % len(factors)] for r in range(1, 81)}
    return [{"SCRAM": f"V{n}", "WEEK": number, **weights} for n in range(count)]


def cfpb(pcts=(1.5, 4.5, 1.0), code="'01003'", level="County"):
    months = dict(zip(("2008-06", "2010-06", "2019-12"), pcts, strict=True))
    return [{"RegionType": level, "State": "AL", "Name": "Baldwin County", "FIPSCode": code, **months}]


def evictions(**changes):
    counts = {"renting_hh": 3000, "filings_estimate": 120, "hh_threat_estimate": 90}
    return [{"FIPS_state": "01", "FIPS_county": "01001", "year": 2018, **counts} | changes]


LATE = "CountyMortgagesPercent-90-plusDaysLate.csv"
METRO = renamed(without(cfpb(level="MetroArea", code=10420), "State"), FIPSCode="CBSACode")
#: The condition, then the files, the notices that judge them, and what those say.
FAILING = [
    ("pulse_responses.has_questions", {"a": without(week(), "EVICT")}, "pulse", "error", "lacks the column EVICT"),
    ("pulse_responses.has_confidence", {"a": week(count=200, MORTCONF=-88)}, "pulse", "error", "no answer in MORTCONF"),
    (
        "pulse_responses.own_confidence",
        {"a": week(25), "b": without(week(), "MORTCONF")},
        *("pulse", "warning", "b.csv: Pulse week 26 should have answers"),
    ),
    ("pulse_responses.can_be_bridged", {"a": week(27), "b": week(50)}, "hsi_bridge", "warning", "from week 27"),
    ("pulse_responses.known_week", {"a": week(12)}, "pulse", "warning", "it lacks questions"),
    ("pulse_responses.named_cycle", {"a": week(3)}, "pulse", "warning", "name its column CYCLE"),
    ("pulse_responses.week_fits_name", {"pulse2021_puf_27": week()}, "pulse", "warning", "named for week 27"),
    ("pulse_responses.known_codes", {"a": week(count=30, RENTCUR=0)}, "pulse_content", "error", "RENTCUR has 30 of 30"),
    ("pulse_responses.known_codes", {"a": week(EST_ST=3)}, "pulse_content", "warning", "EST_ST has 2 of 2"),
    ("pulse_responses.most_are_current", {"a": week(count=1000, RENTCUR=2)}, "pulse_content", "error", "reversed"),
    ("pulse_responses.fits_tenure", {"a": week(count=1000, TENURE=2)}, "pulse_content", "error", "TENURE seems"),
    (
        "pulse_responses.household_weights",
        {"a": without(week(HWEIGHT=125e6), "PWEIGHT")},
        *("pulse_content", "error", "weights of adults"),
    ),
    ("pulse_responses.household_weights", {"a": week(PWEIGHT=100)}, "pulse_content", "warning", "weights of adults"),
    ("pulse_responses.whole_nation", {"a": week()}, "pulse_content", "warning", "0.0 million, in 1 states"),
    (
        "pulse_replicates.joins",
        {"a": week(count=4), "r": replicates(count=3)},
        *("pulse", "warning", "for 3 of the 4 respondents"),
    ),
    ("pulse_replicates.has_answers", {"a": week(), "r": replicates(27)}, "pulse", "warning", "are not loaded"),
    (
        "pulse_replicates.household_weights",
        {"a": week(count=100), "r": replicates(scale=190)},
        *("pulse", "error", "1.9 times HWEIGHT"),
    ),
    (
        "pulse_replicates.spread",
        {"a": week(count=100), "r": replicates(factors=(0, 2))},
        *("pulse", "warning", "about 2.00 times"),
    ),
    ("cfpb_delinquency.counties", {"a": METRO}, "outcome", "error", "state or metro file"),
    (
        "cfpb_delinquency.counties",
        {"a": cfpb(code="'01'", level="State"), "b": cfpb()},
        "outcome",
        "warning",
        "a.csv: has",
    ),
    ("cfpb_delinquency.days_late", {"a": cfpb((1, 1, 1))}, "outcome", "error", "figures do not tell"),
    ("cfpb_delinquency.fits_name", {LATE: cfpb((3.2, 3.5, 2.2))}, "outcome", "warning", "are those 30 to 89 days"),
    ("cfpb_delinquency.percents", {LATE: cfpb((0.015, 0.045, 0.01))}, "outcome", "error", "fractions"),
    ("cfpb_delinquency.joins", {LATE: cfpb(code="'10420'")}, "outcome", "error", "such as 10420"),
    ("cfpb_delinquency.agrees", {"a": cfpb(), "b": cfpb((1.6, 4.5, 1))}, "outcome", "error", "gives otherwise"),
    ("cfpb_delinquency.readable", {LATE: cfpb((1.5, 4.5, "low"))}, "outcome", "warning", "2019-12 has 1 unreadable"),
    ("eviction_estimates.counties", {"a": without(evictions(), "FIPS_county")}, "outcome", "error", "state file"),
    ("eviction_estimates.parts", {"a": evictions(filings_estimate=80)}, "outcome", "error", "exchanged"),
    (
        "eviction_estimates.counts",
        {"a": evictions(filings_estimate=4.1, hh_threat_estimate=3.2)},
        *("outcome", "error", "rates"),
    ),
    ("eviction_estimates.years", {"a": evictions(year=18)}, "outcome", "error", "four-digit year"),
    ("eviction_estimates.joins", {"a": evictions(FIPS_county=1)}, "outcome", "error", "00001"),
    ("eviction_estimates.agrees", {"a": evictions(), "b": evictions(renting_hh=900)}, "outcome", "error", "otherwise"),
    ("eviction_estimates.readable", {"a": evictions(renting_hh="few")}, "outcome", "warning", "renting_hh has 1"),
]


def write(folder, files):
    for name, rows in files.items():
        write_csv((folder / name).with_suffix(".csv"), rows)
    return folder


@pytest.mark.parametrize(("condition", "files", "model", "severity", "words"), FAILING, ids=[c[0] for c in FAILING])
def test_each_condition_can_fail(tmp_path, condition, files, model, severity, words):
    with bench(write(tmp_path, files)) as workbench:
        assert words in messages(workbench, f"{model}_input_notices", severity, condition)


def test_the_cycles_of_2024_follow_week_63(tmp_path):
    def cycle(number, **names):
        owners = week(number, TENURE=2, RENTCUR=-88, MORTCUR=2, EVICT=-88, FORCLOSE=2)
        return renamed(without(owners, "MORTCONF"), WEEK="CYCLE", **names)

    files = {"a": week(45), "b": cycle(3), "c": cycle(4, FORCLOSE="FORECLOSE")}
    files["r"] = renamed(replicates(4, count=2), WEEK="CYCLE")
    with bench(write(tmp_path, files)) as workbench:
        assert messages(workbench, "pulse_input_notices", "error") == ""
        assert not [row for row in workbench.rows("pulse_input_notices") if "replicates" in row["condition"]]
        assert workbench.rows("hsi_state_income_rates") == []
        row = by(workbench.rows("hsi_smoothed_rates"), "tenure", "income_category")["owner", 1]
        (period,) = workbench.rows("pulse_periods")
    assert (row["first_week"], row["respondents"], row["is_bridged"]) == (66, 4, True)
    assert row["pct_at_risk"] == pytest.approx(50)
    assert (period["period_start"], period["period_end"]) == (datetime.date(2024, 3, 5), datetime.date(2024, 4, 29))


@pytest.mark.condition("pulse_responses.has_states")
def test_a_release_without_states_is_refused(tmp_path):
    write(tmp_path, {"a": renamed(without(week(10), "EST_ST", "MORTCONF"), WEEK="CYCLE")})
    with pytest.raises(InputError, match="lacks the column est_st"), bench(tmp_path):
        pass


def test_with_nothing_to_bridge_from_there_is_a_reason(tmp_path):
    with bench(write(tmp_path, {n: without(week(int(n)), "MORTCONF") for n in ("50", "51")})) as workbench:
        rows = workbench.rows("hsi_smoothed_rates")
        assert "load weeks 40 to 45" in messages(workbench, "hsi_bridge_input_notices", "warning")
    assert len(rows) == 14
    assert all(row["pct_at_risk"] is row["own_pct"] is None and "cannot be bridged" in row["reason"] for row in rows)


def test_cfpbs_measures_are_told_apart_without_their_names(data, tmp_path):
    for path, name in zip(sorted((data / "outcomes").glob("County*")), ("90.csv", "download.csv"), strict=True):
        shutil.copy(path, tmp_path / name)
    with bench(tmp_path) as workbench:
        rows = by(workbench.rows("county_mortgage_delinquency"), "county_geoid", "month_start")
    row = rows["01003", datetime.date(2008, 1, 1)]
    assert (row["pct_30_89_days_late"], row["pct_90_days_late"]) == (2.8, 1.3)


@pytest.mark.parametrize("header", ["2020-01", "X2020.01", "Jan-20", "1/1/2020", "2020-01-01 00:00:00"])
def test_the_newer_release_counts_however_its_months_are_written(tmp_path, header):
    files = {"a": cfpb(), "b": [cfpb((1.6, 4.5, 1.0), code=1003)[0] | {header: 0.9}]}
    with bench(write(tmp_path, files)) as workbench:
        rows = workbench.rows("county_mortgage_delinquency")
        assert "b.csv: revises 1 figures" in messages(
            workbench, "outcome_input_notices", "warning", "cfpb_delinquency.one_release"
        )
    assert [row["pct_90_days_late"] for row in rows] == [1.6, 4.5, 1.0, 0.9]
    assert rows[-1]["month_start"] == datetime.date(2020, 1, 1)


def test_a_county_with_a_mistyped_region_type_is_kept(tmp_path):
    with bench(write(tmp_path, {LATE: cfpb(level="Cuonty")})) as workbench:
        assert {row["county_geoid"] for row in workbench.rows("county_mortgage_delinquency")} == {"01003"}


@pytest.mark.parametrize("cell", ["", "n/a", "1,234.5", "inf"])
def test_one_unreadable_replicate_weight_among_good_rows_is_a_warning(tmp_path, cell):
    rows = replicates(count=3)
    rows[1]["HWEIGHT7"] = cell
    write_csv(tmp_path / "answers.csv", week(count=3))
    write_csv(tmp_path / "weights.csv", rows)
    with bench(tmp_path) as workbench:
        said = messages(workbench, "pulse_input_notices", "warning", "pulse_replicates.readable")
        squares = [row["mean_squared_weight"] for row in workbench.rows("stg_pulse__replicates")]
    assert "weights.csv" in said and "1 unreadable value, first in data row 2" in said
    assert squares == [pytest.approx(12450), None, pytest.approx(12450)]
