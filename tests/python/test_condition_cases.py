"""Untidy folders that each break many conditions at once."""

import pytest
from era_world import GRANTEES, geocode, payment, write_world
from nsp_world import LOAN_HEADER, SOUND, A, hud, table, write
from support import bench, read_csv, write_csv

PULSE = "SCRAM,WEEK,EST_ST,HWEIGHT,TENURE,RENTCUR,MORTCUR,MORTCONF,EVICT,FORCLOSE,INCOME"


def assert_finds(workbench, models, severity, expected):
    rows = [row for model in models.split() for row in workbench.rows(f"{model}_notices")]
    for condition, words in expected.items():
        said = [row["message"] for row in rows if (row["condition"], row["severity"]) == (condition, severity)]
        assert any(words in message and "{" not in message for message in said), (condition, said)


def test_payment_files_that_cannot_be_used(tmp_path):
    payments = [payment(), payment(file="b.csv")]
    write_world(tmp_path, payments, [geocode("ERA1_1")])
    keyless = [{name: value for name, value in row.items() if name != "development_code"} for row in payments]
    write_csv(tmp_path / "ERA1_final_report.tsv", keyless, delimiter="\t")
    write_csv(tmp_path / "payments.csv", [payment("2 Oak St", date_of_payment=day) for day in ("13/6/21", "5/6/21")])
    write_csv(tmp_path / "ERA2_Q4_23 ERA2_Q1_2023.csv", [payment("3 Oak St")])
    (tmp_path / "upload.csv").write_text(
        table(
            "Address Line 1,Address Line 2,Address Line 3,City Name,State Code,Zip5,Zip4,Payee Type,Amount of Payment,"
            "Date of Payment,Type of Assistance Covered by the payment,Start Date Covered by the Payment,"
            "End Date Covered by the Payment",
            "1 Elm St,,,Columbus,OH,43215,,Tenant,100,2022-03-05,Rent,2022-03-05,2022-03-05",
        )
    )
    owners = ("upload.csv,SLT-0001,era2_2023q4", "upload.csv,SLT-0002,era2_2023q4", "gone.csv,SLT-0001,")
    files = {
        "whose.csv": table("payment_file,grantee_id,vintage", *owners),
        "v.csv": table("vintage,program,file_pattern,first_valid_date,last_valid_date,priority", "v,ERA2,v9,,,first"),
        "actions.csv": table(
            "vintage,submission_file,grantee_id,file_action",
            *("x,a.csv,ERA-0001,drop", "era1_closeout,c.csv,ERA-0001,burn"),
        ),
        "shifts.csv": table("vintage,grantee_id,shifted_from", "era1_closeout,ERA-0001,colour"),
        "m.csv": table("county_geoid_coalesced,sum_assistance_amount,unique_assisted_addresses", "01001,much,11"),
        "zips.csv": table("zip,county,res_ratio", ",01001,1", "35004,01001,half"),
    }
    errors = {
        "era.has_vintage": "gives no vintage",
        "era.one_vintage": "era2_2023q1, era2_2023q4",
        "vintages.complete": "the vintage v is not valid",
        "vintages.readable": "column priority has 1 unreadable value,",
        "phpdf_payments.one_form": "two forms",
        "phpdf_payments.has_key": "development_code",
        "phpdf_payments.month_first": "Date of Payment puts the day before the month, first in data row 1",
        "template_payments.one_grantee": "more than one grantee",
        "corrections.known_vintage": "no vintage is named x.",
        "corrections.known_action": "drop or reassign",
        "corrections.known_column": "address_line_1",
        "corrections.file_and_vintage": "needs a payment_file and a vintage",
        "released.readable": "sum_assistance_amount has 1",
    }
    warnings = {
        "template_payments.is_loaded": "is named gone.csv",
        "template_payments.own_scope": "era_scope",
        "corrections.known_submission": "no submission named c.csv",
        "era.readable": "res_ratio has 1 unreadable value, first in data row 2",
        "era.has_keys": "zip is empty in 1 row,",
    }
    with bench(write(tmp_path, files)) as workbench:
        models = "era_file_input era_correction_input era_value_input era_export_input"
        assert_finds(workbench, models, "error", errors)
        assert_finds(workbench, models, "warning", warnings)


def test_payments_with_slips(tmp_path):
    shifted = {"file": "b.csv", "amount_of_payment": "44348.0", "date_of_payment": ""}
    slips = [payment(amount_of_payment="much"), payment(payee_type="Cat"), payment(grantee="Franklyn County")]
    write_world(tmp_path, [*slips, payment(**shifted)], [geocode("ERA1_1", place="18,000")])
    listed = read_csv(tmp_path / "list1.csv")
    header = next(iter(listed[0]))
    lost = listed[-1] | {header: "ERA-8", "Recipient Name": "City of Atlantis"}
    write_csv(tmp_path / "list1.csv", [*listed, lost, lost | {header: "ERA-9", "State": "Narnia"}])
    warnings = {
        "phpdf_payments.readable": "Amount of Payment has 1 unreadable value, first in data row 1",
        "phpdf_payments.known_types": "1 payee types and 0 assistance types",
        "phpdf_payments.has_grantee": '1 rows and their dollars of "Franklyn County"',
        "phpdf_payments.unshifted": "looks shifted",
        "phpdf_geocodes.readable": "PLACE has 1 unreadable",
        "phpdf_geocodes.joins": "payment rows have no geocode",
        "grantees.name_matches": f"Nearest: {list(GRANTEES)[1]}",
        "grantees.has_area": "City of Atlantis (ERA-8)",
        "grantees.kept": "(ERA-9) is left out",
    }
    with bench(tmp_path) as workbench:
        assert_finds(workbench, "era_payment era_grantee_input", "warning", warnings)
        workbench.connection.execute(
            """drop table era_payment_notices; alter table era_recipients rename to listed;
            create table era_recipients as from listed limit 0; drop table era_grantee_input_notices"""
        )
        kind = workbench.connection.execute("from duckdb_views() where view_name = 'era_unresolved_duplicates'")
        workbench.connection.execute(f"drop {'view' if kind.fetchall() else 'table'} era_unresolved_duplicates")
        workbench.connection.execute("create table era_unresolved_duplicates as from range(2)")
        warnings = {"grantees.known": "No grantee is known", "phpdf_payments.one_claim": "2 rows are claimed"}
        assert_finds(workbench, "era_payment era_grantee_input", "warning", warnings)


#: Stand-ins for the results that the notices on sharing read.
RESULTS = {
    "era_risky_figures": "select 'era_county_month' as mart_name, false as is_protected",
    "era_verdicts": "select 'a' as grantee_id, true as is_included, true as uses_released_metrics",
    "era_submissions": "select null::date as own_last_date",
    "era_published_cells": "select 'payments' as origin, true as is_in_use, '' as aggregation, '' as county_geoid",
    "era_vintage_thresholds": "select 1",
    "era_incomplete_counties": "select '01001' as county_geoid",
    "era_published_fates": """select 'county_total' as aggregation, unnest([3, 4]) as row_count,
        unnest(['after_last_date', 'other_vintage_chosen']) as fate""",
    "era_unprotected_marts": "select 'mine' as mart_name",
    "county_code_map": "select 'NSP' as method_name, '99001' as given_geoid, null::varchar as county_geoid",
}
SHARING = {
    "all": {
        "sharing.not_recoverable": "1 figures of era_county_month",
        "sharing.payments_loaded": "1 included grantees",
        "sharing.vintages_loaded": "1 counties are incomplete",
        "sharing.protected": "households: mine.",
        "profile.codes_join": "1 county codes of NSP do not join a 2020 county: 99001.",
        "settings.min_addresses": "era_min_addresses is 10,",
    },
    "own": {
        "sharing.whole_scope": "loaded payments alone",
        "own_payments.before_last_date": "3 of your payments",
        "own_payments.one_vintage": "4 of your payments",
    },
}


@pytest.mark.parametrize("scope", SHARING)
def test_results_that_are_risky_to_share(tmp_path, scope):
    with bench(write(tmp_path, {"x.csv": SOUND["totals.csv"]}), era_scope=scope, era_min_addresses=10) as workbench:
        for name, query in RESULTS.items():
            workbench.connection.execute(f"create table {name} as {query}")
        assert_finds(workbench, "sharing disclosure protection profile settings", "warning", SHARING[scope])


def test_surveys_and_weights_with_slips(tmp_path):
    answers = "1,100,3,1,-88,4,-88,-88"
    files = {
        "a.csv": table(PULSE, f"V1,50,{answers},1", f"V2,50,{answers},rich"),
        "b.csv": table(PULSE, f"V1,50,{answers},1"),
        "r.csv": table("SCRAM,WEEK," + ",".join(f"HWEIGHT{n}" for n in range(1, 81)), "V1,50" + ",9" * 79 + ",x"),
        "dp04.csv": table("GEO_ID,DP04_0045E,DP04_0046E", "0500000US01001,many,1"),
        "other.csv": table("GEO_ID,S2506_C01_060E,S2506_C01_061E", "0500000US01001,1,1"),
        "alphas.csv": table("tenure,category,alpha_pct", "renter,5,", "renter,6,8", "renter,6,9"),
        "terms.csv": table("term,coefficient", "unemployment_rate,39.2"),
    }
    warnings = {
        "pulse_responses.has_a_bridge": "load weeks 40 to 45",
        "pulse_responses.in_a_period": "week 50 is in no period",
        "pulse_responses.counted_once": "1 respondents of week 50",
        "pulse_responses.readable": "INCOME has 1 unreadable",
        "pulse_replicates.readable": "HWEIGHT1 to HWEIGHT80 has 1",
        "acs.readable": "DP04_0045E has 1 unreadable",
        "own_weights.scale": "unemployment_rate is 39.2, where the seed has 0.392",
    }
    errors = {
        "acs.known_codes": "none of the columns of S2506",
        "own_weights.numbers": "data row 1: alpha_pct is not a number",
        "own_weights.given_once": '"renter, 6" is given more than once',
    }
    with bench(write(tmp_path, files)) as workbench:
        assert_finds(workbench, "pulse_input hsi_bridge_input acs_input weights_input", "warning", warnings)
        assert_finds(workbench, "acs_input weights_input", "error", errors)


def test_state_totals_that_cannot_be_used(tmp_path):
    rows = ("Narnia,1,9,0.1", "AL,1,900,15", "AK,-1,900,0.1", "AZ,1,,")
    files = {
        "totals.csv": table("state,foreclosure_starts,owner_mortgages,investor_share", *rows),
        "benchmark.csv": table("county_geoid,delinquency_rate", "01001,1%", "01003,2"),
    }
    errors = {
        "nsp_state_totals.states": "data row 1: its state",
        "nsp_state_totals.investor_unit": "data row 2: cannot tell",
        "nsp_state_totals.positive": "data row 3: a total is negative",
        "nsp_state_totals.has_mortgages": "data row 4: it needs",
        "nsp_benchmark.one_unit": "only some values have a % sign",
        "settings.rate_unit": "must be auto",
    }
    with bench(write(tmp_path, files), nsp_hud_rate_unit="points") as workbench:
        assert_finds(workbench, "nsp_input", "error", errors)


def test_foreclosure_inputs_with_gaps(tmp_path):
    counties = ("01005,1,9,5%,4%,1,9", "04001,1,9,5%,-4%,1,9", "04003,20,9,5%,-4%,1,few", ",1,9,5%,-4%,1,9")
    header, *counties = hud("countycode", *counties).splitlines()
    files = SOUND | {
        "hud.csv": table(
            f"{header},estimated_number_foreclosures,estimated_number_mortgages", *(f"{row},5,50" for row in counties)
        ),
        "more.csv": table(LOAN_HEADER, "2005,1,1,NA,NA,NA,NA", "2007,1,1,1,1,1,NA", "2005,1,1,5,1,1,high"),
        "means.csv": "CN0100700000000,01,007,Name,2008,100,95,5,5.0\n",
        "benchmark.csv": table("county_geoid,delinquency_rate", "02013,2"),
    }
    warnings = {
        "nsp.readable": "addresses has 1 unreadable",
        "nsp.has_keys": "countycode is empty in 1 row",
        "nsp.has_totals": "no estimates: AR.",
        "nsp.own_totals": "stand in: AZ.",
        "nsp.whole_states": "too high, in: AL",
        "nsp.one_source": "The count of loans is the agency's in 3 counties, and HUD's in 3.",
        "nsp.possible_rates": "First: 04003",
        "nsp_benchmark.joins": "first 02013",
        "hud_nsp.no_rise": "1 areas have a price change above zero",
        "hmda_loans.readable": "1 records",
        "hmda_loans.placed": "1 loans have no county",
        "hmda_loans.in_period": "1 loans are from outside",
        "bls.monthly": "annual means",
    }
    with bench(write(tmp_path, files)) as workbench:
        assert_finds(workbench, "nsp nsp_input nsp_value_input nsp_loan_input", "warning", warnings)


def test_huds_tracts_alone(tmp_path):
    with bench(write(tmp_path, {"x.csv": hud("tractcode", f"{A},1,9,5%,-4%,1,9")})) as workbench:
        assert_finds(workbench, "nsp", "warning", {"hud_nsp.has_counties": "without their counties"})
