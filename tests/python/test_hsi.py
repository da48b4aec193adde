"""The index's inputs, and its margins of error against a calculation that shares nothing with the models."""

import shutil
from collections import defaultdict

import numpy as np
import pytest
from support import bench, by, messages, published, read_csv, write_csv

# From appendices B and C of the report, by Pulse's own codes.
LIKELY = {1: 0.75, 2: 0.5, 3: 0.25, 4: 0.15}
CONFIDENT = {2: {1: 0.05, 2: 0.03, 3: 0.01, 4: 0.005, 5: 0.01}, 3: {1: 0.25, 2: 0.1, 3: 0.05, 4: 0.01, 5: 0.05}}
INCOMES = {
    2: ("S2506_C01_", [[15, 16], [17], [18], [19], [20], [21], [22]]),
    3: ("S2503_C05_", [[2, 3, 4, 5, 6], [7], [8], [9], [10], [11], [12]]),
}


def replicate_rates(folder, state, weeks):
    """For each tenure and income: the rate in the full sample and the 80 replicates, and the respondents."""
    at_risk, total, count = defaultdict(float), defaultdict(float), defaultdict(int)
    for week in weeks:
        replicates = by(read_csv(folder / f"synthetic_pulse2021_repwgt_puf_{week}.csv"), "SCRAM")
        for row in read_csv(folder / f"synthetic_pulse2021_puf_{week}.csv"):
            tenure, income = int(row["TENURE"]), int(row["INCOME"])
            if int(row["EST_ST"]) != state or tenure not in (2, 3) or income < 1:
                continue
            status, likely = (row["MORTCUR"], row["FORCLOSE"]) if tenure == 2 else (row["RENTCUR"], row["EVICT"])
            gamma = LIKELY.get(int(likely)) if status == "2" else CONFIDENT[tenure].get(int(row["MORTCONF"]))
            if gamma is not None:
                weights = np.array(
                    [row["HWEIGHT"], *(replicates[row["SCRAM"]][f"HWEIGHT{n}"] for n in range(1, 81))], float
                )
                at_risk[tenure, min(income, 7)] += gamma * weights
                total[tenure, min(income, 7)] += weights
                count[tenure, min(income, 7)] += 1
    return {cell: at_risk[cell] / total[cell] for cell in total}, count


def test_margins_of_error_and_thin_share(demo):
    folder = demo / "private/synthetic_demo"
    rates, respondents = replicate_rates(folder, 12, (26, 27))
    acs = {}
    for path in folder.glob("*ACS*"):
        acs |= by(read_csv(path), "GEO_ID")["0500000US12057"]

    def dp04(number):
        return float(acs[f"DP04_{number:04}E"])

    units = {
        (tenure, income): sum(float(acs[f"{prefix}{n:03}E"]) for n in columns)
        * (1 if tenure == 2 else dp04(126) / dp04(47))
        for tenure, (prefix, groups) in INCOMES.items()
        for income, columns in enumerate(groups, 1)
    }
    owners, renters = (sum(units[cell] * rates[cell] for cell in units if cell[0] == tenure) for tenure in (2, 3))
    alphas = {111: 0.2, 112: 0.35, 113: 0.5, 114: 0.65, 115: 0.8, 116: 5, 137: 0.5, 138: 0.75, 139: 1, 140: 2, 141: 3}
    alphas |= {142: 4, 143: 25, 135: -25}
    baseline = sum(alpha * dp04(number) for number, alpha in alphas.items()) / dp04(45)
    both = 100 * (owners + renters) / dp04(45)
    expected = {
        "owner_pct_at_risk": 100 * owners / dp04(46),
        "renter_pct_at_risk": 100 * renters / dp04(47),
        "pct_at_risk": both,
        "hsi": np.minimum((100 - both) / (100 - baseline), 1),
    }
    row = by(published(demo, "hsi_county"), "county_geoid", "first_week")["12057", 26]
    for name, values in expected.items():
        margin = 1.645 * np.sqrt(4 / 80 * ((values[1:] - values[0]) ** 2).sum())
        assert margin > 0 and (row[name], row[f"{name}_moe"]) == pytest.approx((values[0], margin), rel=1e-7)
    thin = sum(units[cell] for cell in units if respondents[cell] < 30) / dp04(45)
    assert 0 < thin < 1 and row["thin_share"] == pytest.approx(thin)


def smoothed_by_hand(folder, tenure, state, income, borrowed_factor):
    """The smoothed rate of weeks 26 and 27 and the state's factor, with the default vars, from weeks 24 to 27."""
    cells = np.zeros((3, 57, 8, 4))
    for place, week in enumerate(range(24, 28)):
        for row in read_csv(folder / f"synthetic_pulse2021_puf_{week}.csv"):
            status, likely = (row["MORTCUR"], row["FORCLOSE"]) if tenure == 2 else (row["RENTCUR"], row["EVICT"])
            gamma = LIKELY.get(int(likely)) if status == "2" else CONFIDENT[tenure].get(int(row["MORTCONF"]))
            if int(row["TENURE"]) == tenure and int(row["INCOME"]) > 0 and gamma is not None:
                weight = float(row["HWEIGHT"])
                cells[:, int(row["EST_ST"]), min(int(row["INCOME"]), 7) - 1, place] += weight * gamma, weight, weight**2
    at_risk, total, squares = cells[:, :, :7]
    state_prior, cell_prior = (500, 1500) if tenure == 2 else (30, 300)
    pattern = at_risk.sum((0, 2)) / total.sum((0, 2))
    nation = pattern[income - 1] * at_risk[..., 2:].sum() / (pattern @ total[..., 2:].sum((0, 2)))
    sizes = total[state] ** 2 / squares[state]
    own_factor = (sizes * at_risk[state] / total[state]).sum() / (sizes * at_risk.sum(0) / total.sum(0)).sum()
    factor = (sizes.sum() * own_factor + state_prior * borrowed_factor) / (sizes.sum() + state_prior)
    own_at_risk, own_total, own_squares = cells[:, state, income - 1, 2:].sum(1)
    size = own_total**2 / own_squares
    return 100 * (size * own_at_risk / own_total + cell_prior * nation * factor) / (size + cell_prior), factor


def test_smoothed_rates_by_hand(demo):
    rows = by(published(demo, "hsi_smoothed_rates"), "tenure", "state_fips", "income_category", "first_week")
    renters, factor = smoothed_by_hand(demo / "private/synthetic_demo", 3, 12, 2, 1)
    owners, _ = smoothed_by_hand(demo / "private/synthetic_demo", 2, 12, 2, 1 + 0.7 * (factor - 1))
    found = [rows[tenure, "12", 2, 26]["pct_at_risk"] for tenure in ("renter", "owner")]
    assert found == pytest.approx([renters, owners], rel=1e-7)


def test_smoothed_margins_count_bias_and_need_no_replicate_weights(demo, tmp_path):
    def states(*patterns, **variables):
        for path in (path for pattern in patterns for path in (demo / "private/synthetic_demo").glob(pattern)):
            shutil.copy(path, tmp_path)
        with bench(tmp_path, **variables) as workbench:
            rows = workbench.rows("hsi_smoothed_state")
        return (np.array([row[name] for row in rows]) for name in ("renter_pct_at_risk", "renter_pct_at_risk_moe"))

    rates, margins = states("*ACS*", "*2021_puf_2[4-7].csv")
    biased_rates, biased = states(hsi_renter_drift_share=0.2)
    weighted_rates, weighted = states("*repwgt*")
    assert len(rates) == 18 and list(rates) == list(biased_rates) == list(weighted_rates)
    assert (biased > 1.5 * margins).all()
    assert (weighted != margins).all() and weighted.mean() == pytest.approx(margins.mean(), rel=0.15)


def test_mean_need_follows_from_the_monthly_profile(demo):
    months = defaultdict(list)
    for row in published(demo, "county_month_profile"):
        if row["era_status"] in ("published", "suppressed") and row["smoothed_renters_at_risk"]:
            months[row["county_geoid"]].append(row["smoothed_renters_at_risk"])
    rows = [row for row in published(demo, "county_housing_profile") if row["county_geoid"] in months]
    paid = [row for row in rows if row["era_amount"]]
    assert len(paid) > 100
    for row in paid:
        expected = float(row["era_amount"]) / np.mean(months[row["county_geoid"]])
        assert float(row["era_per_mean_renter_at_risk"]) == pytest.approx(expected, abs=0.006)


def test_a_period_with_one_weeks_replicates_has_no_margin(demo, tmp_path):
    for path in (demo / "private/synthetic_demo").iterdir():
        if "ACS" in path.name or (path.match("*_puf_2[4-7].csv") and "repwgt_puf_27" not in path.name):
            shutil.copy(path, tmp_path)
    with bench(tmp_path) as workbench:
        rows = workbench.rows("hsi_county")
    assert {(row["first_week"], row["hsi_moe"] is None) for row in rows} == {(24, False), (25, False), (26, True)}
    assert all(row["hsi"] for row in rows)


def test_the_census_zip_loads_as_it_is(data, tmp_path):
    shutil.copy(data / "layouts/HPS_Week40_PUF_CSV.zip", tmp_path)
    with bench(tmp_path) as workbench:
        assert {row["kind"] for row in workbench.rows("build_inputs")} == {"pulse_responses", "pulse_replicates"}
        assert {row["replicate"] for row in workbench.rows("hsi_weekly_cells")} == set(range(81))
        assert "week 40 is in no period" in messages(workbench, "pulse_input_notices", "warning")


@pytest.mark.parametrize(
    ("week", "severity", "condition", "words"),
    [
        (46, "warning", "pulse_responses.in_the_method", "week 46 is left out"),
        (45, "error", "pulse_responses.has_questions", "MORTCONF"),
    ],
)
def test_a_week_without_a_question(tmp_path, week, severity, condition, words):
    names = ("EST_ST", "HWEIGHT", "TENURE", "RENTCUR", "MORTCUR", "EVICT", "FORCLOSE", "INCOME")
    write_csv(tmp_path / "p.csv", [{"WEEK": week, **dict.fromkeys(names, 1)}])
    with bench(tmp_path, with_extras=False) as workbench:
        assert words in messages(workbench, "pulse_input_notices", severity, condition)
