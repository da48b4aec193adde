"""The shared ledgers and exports that version 0.4 got wrong, against their answers."""

from collections import Counter
from datetime import date
from decimal import Decimal

import pytest
from support import as_published, bench, by, read_csv

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.publish.review import write_review
from housing_warehouse.terminal.account import account

pytestmark = pytest.mark.xdist_group("ledger_cases")
NOTICES = ("era_ledger_input_notices", "era_export_input_notices", "era_review_notices", "sharing_notices")
MODELS = ("payments", "reconciliation", "set_aside", "findings", "era_county_total", "rows_to_fix")


@pytest.fixture(scope="module")
def ledgers(data, tmp_path_factory):
    with bench(data / "ledgers", era_scope="own") as workbench:
        built = {model: workbench.rows(model) for model in MODELS}
        built["notices"] = [row for model in NOTICES for row in workbench.rows(model)]
        with open_workspace(tmp_path_factory.mktemp("ledgers") / "out") as workspace:
            return built | {"said": account(write_review(as_published(workbench), workspace))}


def of(ledgers, model, case):
    return [row for row in ledgers[model] if (row["file_name"] or "").startswith(case)]


def test_each_ledger_has_its_answer_or_its_warning(data, ledgers):
    totals, wrong = by(ledgers["era_county_total"], "county_geoid"), {}
    for answer in read_csv(data / "answers/ledgers.csv"):
        case, county, word = answer.pop("case"), answer.pop("county_geoid"), answer.pop("or_a_warning_with")
        counted = [row for row in of(ledgers, "payments", case) if row["total_fate"] == "aggregated"]
        lines = Counter()
        for row in of(ledgers, "reconciliation", case):
            lines[row["line"]] += row["amount"]
        assert lines["all_rows"] - sum(row["amount"] for row in of(ledgers, "set_aside", case)) == lines["net_cash"]
        found = {
            "net_cash": lines["net_cash"],
            "counted": lines["counted"],
            "counted_in_january": sum(row["amount"] for row in counted if row["payment_date"].month == 1),
            "is_published": totals[county]["sum_assistance_amount"] is not None,
            "double_payments": sum(row["test"] == "double_payment" for row in of(ledgers, "findings", case)),
        }
        expected = {name: text == "true" if text.isalpha() else Decimal(text) for name, text in answer.items() if text}
        is_warned = word and any(word in row["message"] for row in of(ledgers, "notices", case))
        if not expected.items() <= found.items() and not is_warned:
            wrong[case] = found
    assert wrong == {}


def test_the_largest_loss_is_named_first(ledgers):
    (notice,) = (row for row in of(ledgers, "notices", "large-loss") if row["condition"] == "payments.few_lost")
    assert "above the limit" in notice["message"] and "Nothing needs doing" not in notice["message"]
    after_net_cash = ledgers["said"][1 + next(n for n, line in enumerate(ledgers["said"]) if "  Net cash (" in line)]
    assert "-$150,000.00  The amount is above the limit" in after_net_cash


def test_a_zip_code_in_a_formula_a_year_first_and_an_impossible_date(ledgers):
    assert {row["zip5"] for row in of(ledgers, "payments", "formula-zip")} == {"43010"}
    assert {row["payment_date"].replace(day=1) for row in of(ledgers, "payments", "year-first")} == {date(2025, 3, 1)}
    (problem,) = (row["problem"] for row in of(ledgers, "rows_to_fix", "date-9999") if row["source_row"])
    assert "impossible" in problem and "era_last_payment_date" not in str(ledgers)
    assert "own_payments.possible_dates" in by(ledgers["notices"], "condition")


def test_each_reversal_of_one_landlord_cancels_at_its_own_home(data):
    with bench(data / "exports/one-landlord", era_scope="own") as workbench:
        payments = workbench.rows("payments")
    net, counted = Counter(), Counter()
    for row in payments:
        net[row["street"]] += row["amount"]
        counted[row["street"]] += row["amount"] * (row["total_fate"] == "aggregated")
    assert counted == net and sum(row["amount"] < 0 for row in payments) == 100


def test_timestamps_get_a_guessed_mapping(data):
    with trial_load([data / "exports/iso-timestamps"]) as (intake, _):
        assert intake.guesses[0].headers["date_of_payment"] == "Payment Date"


def test_decisions_saved_with_the_last_release_stay_with_their_findings(data):
    with bench(data / "exports/decisions/month2", era_scope="own") as workbench:
        findings = [row for row in workbench.rows("findings") if row["check_number"] != "3010"]
    assert len(findings) == 14 and not any(row["is_new"] for row in findings)
    for row in findings:
        assert row["decision"] == ("No action" if row["payee_name"] == "Columbia Gas" else "Recover")
        assert f"about {row['case_id']} {row['payee_name']}" in row["note"]
    notes = {row["case_id"]: row["note"] for row in findings}
    assert "left voicemail" in notes["C2"] and "stale November view" in notes["C1"]
