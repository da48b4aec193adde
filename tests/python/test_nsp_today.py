"""FHFA's, BLS's and the Census Bureau's real files of other years: the right values, or the right refusal."""

import pytest
from nsp_world import said
from support import bench, by, published

from housing_warehouse.common.errors import InputError

HUD = "nsp_hud/nsp_foreclosures.csv"
INDEXES = ("today/hpi_at_metro.csv", "today/HPI_AT_nonmetro.txt")
ORANGE, DEL_NORTE, FAIRFIELD, BEDFORD_CITY = "06059", "06015", "09001", "51515"


@pytest.fixture
def linked(data, tmp_path):
    def link(*names):
        for name in names:
            (tmp_path / (data / name).name).symlink_to(data / name)
        return tmp_path

    return link


def price(row):
    return pytest.approx(row["ofheo_price_change"], abs=0.05), row["price_change_source"]


def test_todays_index_with_todays_definitions(linked):
    with bench(linked(*INDEXES, "today/list1_2023.xlsx", "today/laucnty08.txt", HUD)) as workbench:
        counties = by(workbench.rows("nsp_county"), "county_geoid")
        assert said(workbench, "error") == ""
        warnings = said(workbench, "warning", ["nsp_price"])
    assert price(counties[ORANGE]) == (-21.3, "fhfa_division")
    assert price(counties[DEL_NORTE]) == (-7.4, "fhfa_nonmetro")
    # The list has Connecticut's planning regions, and Bedford County in place of the city that joined it.
    assert counties[FAIRFIELD]["price_change_source"] == "hud_county"
    assert counties[BEDFORD_CITY]["price_change_source"] == "fhfa_metro"
    assert counties[ORANGE]["unemployment_source"] == "hud_county"
    assert "lacks 1 of the 411 metropolitan areas" in warnings and "whether 8 counties" in warnings


@pytest.mark.parametrize(("definitions", "lacking"), [("nsp_raw/2007.txt", 33), ("today/list1.xls", 21)])
def test_no_metropolitan_county_takes_a_nonmetro_index(linked, definitions, lacking):
    with bench(linked(*INDEXES, definitions)) as workbench:
        counties = by(workbench.rows("nsp_county_prices"), "county_geoid")
        members = workbench.rows("stg_omb__metro_counties")
        assert f"hpi_at_metro.csv: lacks {lacking} of" in said(workbench, "warning", ["nsp_price"])
    sources = [counties[row["county_geoid"]]["price_change_source"] for row in members if row["is_metropolitan"]]
    assert len(sources) > 1100 and set(sources) == {"fhfa_division", "fhfa_metro", None}
    assert (counties[ORANGE]["price_change"] is None) == definitions.endswith(".txt")
    assert counties[DEL_NORTE]["price_change_source"] == "fhfa_nonmetro"


def test_the_indexes_without_their_headers(data, tmp_path):
    for name in INDEXES:
        lines = (data / name).read_text().splitlines(keepends=True)
        (tmp_path / (data / name).name).write_text("".join(x for x in lines if x.startswith(("CA", '"Anaheim'))))
    with bench(tmp_path) as workbench:
        changes = {row["area_code"]: row["price_change"] for row in workbench.rows("nsp_price_changes")}
    assert changes == pytest.approx({"11244": -21.3, "06": -7.4}, abs=0.05)


@pytest.mark.parametrize(("name", "level"), [("HPI_PO_metro.txt", "metro areas"), ("HPI_PO_state.txt", "whole states")])
def test_a_purchase_only_index_is_called_that(linked, name, level):
    words = f"{name}: seems to be FHFA's purchase-only index for {level}.*hpi_at_metro"
    with pytest.raises(InputError, match=words), bench(linked(f"today/{name}")):
        pass


def test_annual_means_as_text(linked):
    with bench(linked("today/laucnty08.txt")) as workbench:
        rates = {row["area_id"]: row["unemployment_rate"] for row in workbench.rows("stg_bls__unemployment")}
        assert said(workbench, "warning", ["nsp_key", "nsp_value"]) == ""
        assert [row["condition"] for row in workbench.rows("nsp_input_notices")] == ["bls.monthly"]
    assert (len(rates), rates["01001"], rates["11001"], rates["72153"]) == (3217, 5.3, 6.8, 13.1)


def test_the_reference_files_get_only_true_warnings(data):
    with bench(data / "nsp_hud", data / "nsp_raw") as workbench:
        assert said(workbench, "error") == ""
        (warning,) = said(workbench, "warning").splitlines()
    assert "annual means" in warning


def test_huds_own_files_get_no_remark(real):
    assert published(real, "from marts.build_notices where method_name = 'NSP'") == []


def test_cfpb_is_the_benchmark_unless_the_user_has_one(linked):
    folder = linked(HUD, "outcomes/CountyMortgagesPercent-90-plusDaysLate-thru-2022-12.csv")
    with bench(folder) as workbench:
        california = by(workbench.rows("nsp_reliability"), "state_fips", "county_set")["06", "large"]
    assert california["benchmark_source"] == "cfpb_90_days_late" and california["correlation"] > 0.8
    assert (california["hud_correlation"], california["hud_n"]) == (0.862, 45) and "local" in california["hud_advice"]
    (folder / "own.csv").write_text("county_geoid,delinquency_rate\n01001,1\n01003,2\n")
    with bench(folder) as workbench:
        assert {
            (row["state_fips"], row["benchmark_source"]) for row in workbench.rows("nsp_reliability") if row["n"]
        } == {("01", "given")}
