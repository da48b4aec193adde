"""Each of dbt's custom data tests passes on the demo, and fails once its table is spoilt."""

import shutil

import duckdb
import pytest

SPOILERS = {
    "era_ledger_accounts_for_every_row": "update aggregate.era_fate_totals set row_count = row_count + 1",
    "era_cells_hold_the_aggregated_dollars": "delete from aggregate.era_county_cells where county_geoid < '02'",
    "era_files_look_unshifted": "update prepare.era_submissions set shift_start = null",
    "era_county_month_has_no_small_cell": "update marts.era_county_month set unique_assisted_addresses = 10",
    "era_each_row_check_is_listed": "alter table checks.era_checked_payments add column size_status text",
    "every_duplicate_has_a_kept_row": "update dedupe.era_removed_rows set kept_payment_id = null",
    "hsi_dp04_identities_hold": "insert into staging.hsi_broken_identities (is_across_tables) values (false)",
    "nsp_counties_add_up_to_their_state": "update estimates.nsp_estimates set foreclosures = foreclosures + 1",
    "profile_explains_each_gap": "update marts.county_housing_profile set era_reason = null",
    "unique_key_era_submissions": "update prepare.era_submissions set submission_key = 1",
    "has_no_errors_acs_input": "insert into notices.acs_input_notices (severity) values ('error')",
}


@pytest.mark.parametrize("name", SPOILERS)
def test_it_can_fail(demo, tmp_path, name):
    (compiled,) = (demo / "private/dbt/compiled").rglob(f"{name}*.sql")
    with duckdb.connect(shutil.copy(demo / "private/working.duckdb", tmp_path)) as connection:
        assert connection.execute(compiled.read_text()).fetchall() == []
        connection.execute(SPOILERS[name])
        assert connection.execute(compiled.read_text()).fetchall()
