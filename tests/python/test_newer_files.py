"""Files that agencies gave after the methods were written."""

import shutil

import pytest
from nsp_world import LOAN_HEADER, SOUND, table
from support import bench, messages

from housing_warehouse.common.errors import InputError


def test_the_crosswalk_of_2024_places_nothing_in_connecticut(data, tmp_path):
    shutil.copy(data / "today/ZIP_COUNTY_122024.csv", tmp_path)
    with bench(tmp_path) as workbench:
        (notice,) = workbench.rows("era_geography_input_notices")
    assert (notice["condition"], notice["severity"]) == ("crosswalk.connecticut", "warning")
    assert "9 planning regions" in notice["message"] and "no Connecticut payment can be placed" in notice["message"]
    assert (data / "era_reference" / notice["message"].split()[-1].rstrip(".")).exists()


def test_loans_from_2018_have_another_kind_of_spread(data, tmp_path):
    """Of the file's conventional originations, 60 have the spread Exempt."""
    shutil.copy(data / "today/hmda_lar.csv", tmp_path)
    with bench(tmp_path, nsp_first_loan_year=2018, nsp_last_loan_year=2025) as workbench:
        said = {row["condition"]: row["message"] for row in workbench.rows("nsp_loan_input_notices")}
    assert said["hmda_loans.not_exempt"].startswith("60 loans have the rate spread Exempt")
    assert "prime offer rate" in said["hmda_loans.spread_over_treasury"] and "hmda_loans.readable" not in said
    with bench(tmp_path) as workbench:
        assert "spread" not in messages(workbench, "nsp_loan_input_notices", "warning")


def test_an_exempt_spread_is_counted_and_is_not_unreadable(tmp_path):
    loans = (f"2019,1,1,AL,01001,01001000100,{spread}" for spread in ("Exempt", "Exempt", "0.4", "3.5"))
    (tmp_path / "loans.csv").write_text(table(LOAN_HEADER, *loans))
    with bench(tmp_path, nsp_first_loan_year=2018, nsp_last_loan_year=2025) as workbench:
        said = {row["condition"]: row["message"] for row in workbench.rows("nsp_loan_input_notices")}
    assert said["hmda_loans.not_exempt"].startswith("2 loans have the rate spread Exempt")
    assert "prime offer rate" in said["hmda_loans.spread_over_treasury"] and "hmda_loans.readable" not in said


def test_pulses_successor_is_called_what_it_is(data, tmp_path):
    shutil.copy(data / "layouts/HTOPS_HPS_2502_PUF.csv", tmp_path / "x.csv")
    with pytest.raises(InputError, match=r"x\.csv: .*HTOPS.*no states"), bench(tmp_path):
        pass


def test_metro_definitions_alone_are_no_start_on_foreclosures(tmp_path):
    (tmp_path / "areas.txt").write_text(SOUND["areas.txt"])
    with bench(tmp_path) as workbench:
        assert workbench.rows("stg_omb__metro_counties") and workbench.rows("nsp_counties") == []
