"""What must be true of each NSP input. The keys of CONDITIONS are the ids in the seed conditions."""

import tempfile
from pathlib import Path

import pytest
import shapefile
from harness import Workbench
from hypothesis import given, settings
from hypothesis import strategies as st
from nsp_world import LOAN_HEADER, LOANS, SOUND, A, B, hud, loan, loans_as_csv, prices, said, table, write
from support import bench, by

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.errors import InputError

COUNTIES = [f"01{number:03}" for number in range(1, 60, 2)]
TOTALS = "state,foreclosure_starts,mortgages"
SERIES = "series_id\tyear\tperiod\tvalue"
USPS = "GEOID,YEAR,AMS_RES,NOSTAT_RES,RES_VAC"
LIST_1 = (
    "CBSA Code,Metropolitan Division Code,Metropolitan/Micropolitan Statistical Area,FIPS State Code,FIPS County Code"
)
MASTER = "hpi_type,hpi_flavor,frequency,level,place_name,place_id,yr,period,index_nsa,index_sa"
HUD_COUNTY = hud("countycode", "01001,14,60,5%,-10%,14,500")


def each_county(row):
    return [row.format(code) for code in COUNTIES]


def metros(codes):
    return table(*(line for code in codes for line in prices(f'"M, AL",{code}', 2)))


def listed(codes):
    return table(LIST_1, *(f"{code},,Metropolitan,01,{2 * n + 1}" for n, code in enumerate(codes)))


def means(*rows, year=2008):
    return table(*(f"CN{row[:5]}00000000,{row[:2]},{row[2:5]},Name,{year}{row[5:]}" for row in rows))


#: The model, the severity, words of the message, and the files. `x` is the one at fault.
CONDITIONS = {
    "hud_nsp.parts_within_totals": ("value", "error", "swapped", hud("countycode", *each_county("{},9,2,5%,0,1,9"))),
    "hud_nsp.falls_are_negative": (
        "value",
        "error",
        "as a negative",
        hud("countycode", *each_county("{},1,9,5%,4%,1,9")),
    ),
    "hud_nsp.rate_units": ("", "error", "cannot tell the unit", hud("countycode", "01001,1,9,5,-0.1,1,9")),
    "hud_nsp.adds_up_to_county": (
        "value",
        "warning",
        "more than the county",
        hud("tractcode", f"{A},1,99,5%,0,1,9"),
        HUD_COUNTY,
    ),
    "hud_block_groups.counts": (
        *("value", "error", "shares"),
        table("state,county,tract,blkgrp,total_persons,persons_lt_120_ami", *(f"1,1,{n},1,90,0.5" for n in range(20))),
    ),
    "nsp.one_value_per_area": ("", "error", "different values", table(TOTALS, "AL,1,20", "01,2,20")),
    "nsp.areas_are_counties": (
        "key",
        "error",
        "by ZIP code",
        table("county_geoid,delinquency_rate", *(f"354{n:02},1" for n in range(2, 42, 2))),
    ),
    "nsp.tracts_of_one_census": (
        *("key", "error", "different censuses"),
        table(USPS, *each_county("{}000101,2008,9,0,1")),
        hud("tractcode", *each_county("{}000100,1,9,5%,0,1,9")),
    ),
    "nsp_state_totals.counts": ("", "error", "a rate", table(TOTALS, "AL,3.7,800000")),
    "nsp_state_totals.one_unit": ("", "error", "in thousands", table(TOTALS, "AL,30000,800")),
    "nsp_state_totals.plausible": ("", "warning", "over 25 starts", table(TOTALS, "AL,251,1000")),
    "nsp_benchmark.is_a_rate": ("", "error", "a count", table("county_geoid,delinquency_rate", "01001,101")),
    "hmda_loans.codes": ("loan", "error", "labels", table(LOAN_HEADER, "2005,Conventional,Originated,1,1,1,NA")),
    "hmda_loans.counties": ("loan", "error", "no county code", table(LOAN_HEADER, *["2005,1,1,AL,Autauga,1,4"] * 1000)),
    "hmda_loans.spreads": ("loan", "error", "fractions", loan(A, "0.035") * 1000),
    "hmda_loans.all_loans": ("loan", "error", "extract", loan(A, "03.50") * 1000),
    "hmda_loans.years": ("period", "error", "Get the loans of 2004 to 2006", loan(A, year=2007)),
    "hmda_loans.each_year": ("loan", "warning", "lack one of the years", loan(A)),
    "hmda_loans.covers_hud": ("loan", "warning", "keep HUD's counts", "".join(LOANS[:53]), HUD_COUNTY),
    "hmda_loans.no_overlap": ("loan", "error", "some of the loans", loans_as_csv(LOANS[::2]), SOUND["lar.dat"]),
    "hmda_loans.can_be_compared": ("loan", "warning", "rule out overlap", loan(A), loan(A) * 2),
    "hpi.all_transactions": (
        "price",
        "error",
        "purchase-only",
        table("M,33860,1991,1,100,100", "M,33860,1995,1,117,118"),
    ),
    "hpi.base": ("price", "warning", "may be another index", "M,33860,1995,1,117,(1)\n"),
    "hpi.levels": ("price", "error", "changes in price", "M,33860,2008,2,-3.5,(1)\n"),
    "hpi.quarterly": ("price", "error", "monthly", table("M,33860,2008,1,99,(1)", "M,33860,2008,6,99,(1)")),
    "hpi.period": ("period", "error", "from 2000 to 2008", table(*prices("M,33860", 2, years=range(2000, 2008)))),
    "hpi.peak_years": ("period", "warning", "their peak", table(*prices("M,33860", 2, years=(2007, 2008)))),
    "hpi_master.has_the_indexes": (
        *("period", "error", "all-transactions"),
        table(MASTER, *(f"traditional,purchase-only,quarterly,MSA,M,33860,{y},2,99,99" for y in (2007, 2008))),
    ),
    "hpi_metro.areas_are_metros": ("price", "error", "counties or ZIP", metros(COUNTIES), listed(range(10100, 10110))),
    "hpi_metro.fits_definitions": ("price", "warning", "lacks 1 of the 2", metros([10100]), listed([10100, 10200])),
    "hpi_nonmetro.states": ("price", "error", "nation or its regions", "USA,2008,1,370.5\n"),
    "hpi_nonmetro.no_urban_state": ("price", "error", "no non-metro part", table("AL,2008,1,290.1", "NJ,2008,1,560.2")),
    "hpi_nonmetro.starts_in_1995": ("price", "error", "before 1995", "AL,1975,1,75.1\n"),
    "metro_definitions.not_nectas": ("key", "error", "New England", "70750           23019         Bangor\n"),
    "metro_definitions.whole": (
        *("price", "warning", "whether 1 counties are metropolitan"),
        *(listed([10100]), metros(range(10100, 10107)), loan("01073000100")),
    ),
    "bls_series.survey": ("period", "error", "another of BLS's surveys", table(SERIES, "CES0000000001\t2008\tM06\t9")),
    "bls_series.long_ids": ("period", "error", "before 2014", table(SERIES, "LAUCN01001003\t2008\tM06\t5")),
    "bls_series.local_rates": ("period", "error", "adjusted", table(SERIES, "LASST010000000000003\t2008\tM06\t5")),
    "bls.year": ("period", "error", "other years", means("01001,100,95,5,5.0", year=2015)),
    "bls.percent": ("", "error", "fractions", table(SERIES, "LAUCN010010000000003\t2008\tM06\t0.05")),
    "bls.covers_counties": (
        *("key", "warning", "planning region"),
        *(means("09110,100,95,5,5.0"), loan("09001000100")),
    ),
    "bls_annual.adds_up": ("", "error", "do not agree", means("01001,100,5,95,5.0")),
    "bls_areas.cities": ("", "warning", "no city", table("area_type_code,area_code,area_text", "G,CT010100,Auburn")),
    "usps_vacancy.parts_within_totals": ("value", "error", "swapped", table(USPS, *each_county("{}000100,2008,1,9,1"))),
    "usps_vacancy.quarter": ("period", "warning", "not used", table(USPS, f"{A},2016,9,0,1")),
    "usps_vacancy.dated": (
        "period",
        "warning",
        "no column year",
        table("GEOID,AMS_RES,NOSTAT_RES,RES_VAC", f"{A},9,0,1"),
    ),
    "usps_vacancy.covers_hud": ("key", "warning", "keep HUD's counts", table(USPS, f"{B},2008,400,0,4"), HUD_COUNTY),
}


def test_sound_files_get_no_notice(tmp_path):
    with bench(write(tmp_path, SOUND)) as workbench:
        assert said(workbench, "error") == said(workbench, "warning") == ""


@pytest.mark.parametrize("condition", CONDITIONS)
def test_each_condition_can_fail(tmp_path, condition):
    model, severity, words, *texts = CONDITIONS[condition]
    with bench(write(tmp_path, dict(zip(("x.txt", "y.txt", "z.txt"), texts, strict=False)))) as workbench:
        lines = said(workbench, severity, [f"nsp_{model}".rstrip("_")], condition).splitlines()
    assert any("x.txt" in line and words in line for line in lines), lines


@pytest.mark.parametrize("condition", ["hud_nsp.period"])
def test_huds_figures_yield_in_another_period(tmp_path, condition):
    write(tmp_path, {"hud.csv": HUD_COUNTY, "means.csv": means("01001,100,93,7,7.0", year=2010)})
    with bench(tmp_path, nsp_reference_year=2010) as workbench:
        assert "hud.csv: describes June 2008" in said(workbench, "warning", ["nsp_period"], condition)
        assert workbench.rows("nsp_county_predictors")[0]["unemployment_source"] == "bls_annual_mean"


@pytest.mark.parametrize("condition", ["nsp.not_a_sibling"])
@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("city\tmetro_name\tyr\tqtr\tindex_nsa\tindex_sa\n10180\tAbilene\t1991\t1\t100\t100", "expanded-data"),
        ("10420,Akron,1991,1,100,100", "purchase-only index for metro"),
        ("division,year,qtr,index_po_not_seasonally_adjusted\nUSA,1991,1,100", "for the nation"),
        ("Three-Digit ZIP Code,Year,Quarter,Index (NSA),Index Type\n010,1995,1,100,Native", "ZIP codes"),
        ("State,County,FIPS code,Year,Annual Change (%),HPI\nAL,Autauga,01001,1986,.,100", "annual"),
        ("NECTA Code,NECTA Division Code,FIPS State Code,FIPS County Code\n70750,,23,019", "New England"),
        ("CBSA Code,Principal City Name,FIPS State Code,FIPS Place Code\n10100,Aberdeen,46,00100", "principal cities"),
        (" CN0100100000000 | 01 | 001 | Autauga County, AL | Jun-24 | 100 | 95 | 5 | 5.0", "14 months"),
        ("GEOID,AMS,VAC,NOSTAT\n01001020100,9,1,1", "before 2008"),
    ],
)
def test_a_sibling_is_called_what_it_is(tmp_path, condition, text, words):
    with pytest.raises(InputError, match=rf"x\.txt: seems to be .*{words}"), bench(write(tmp_path, {"x.txt": text})):
        pass


def _modern(line):
    return f"{line[:4]},{line[15]},{line[23]},AL,{line[29:34]},{line[29:38]}{line[39:41]},{line[66:71]}"


def _headerless(line):
    start = f"{line[:4]}|1|1|{line[15]}|1|1|1|100|3|{line[23]}|NA|{line[29:31]}|{line[31:34]}|{line[34:41]}"
    return f"{start}{'|' * 20}{line[66:71]}|2|1||{line[73:80]}"


@pytest.mark.parametrize(
    ("files", "repeats"),
    [
        pytest.param([LOANS, loans_as_csv(LOANS), table(*map(_headerless, LOANS))], True, id="hmda_loans.counted_once"),
        pytest.param([LOANS, table(LOAN_HEADER, *map(_modern, LOANS[60:]))], True, id="a county of it"),
        pytest.param([LOANS[::2], loans_as_csv(LOANS[1::2])], False, id="halves with equal counts"),
    ],
)
def test_each_loan_counts_once(tmp_path, files, repeats):
    with bench(write(tmp_path, {f"{n}.txt": "".join(text) for n, text in enumerate(files)})) as workbench:
        counts = [
            (row["tract_geoid"], row["loans"], row["high_cost_loans"]) for row in workbench.rows("nsp_tract_counts")
        ]
        assert counts == [(A, 20, 10), (B, 40, 4), ("01003000100", 40, 10)]
        assert ("They count once" in said(workbench, "warning", ["nsp_loan"])) == repeats
        assert said(workbench, "error", ["nsp_loan"]) == ""


def test_the_master_file_gives_both_indexes(tmp_path):
    series = {
        'traditional,all-transactions,quarterly,MSA,"M, AL",33860': (2, 180),
        'traditional,purchase-only,quarterly,MSA,"M, AL",33860': (2, 1),
        "traditional,all-transactions,quarterly,State,Alabama,AL": (1, 2),
        "non-metro,all-transactions,quarterly,State,Alabama,AL": (1, 190),
    }
    master = table(MASTER, *(line for start, end in series.items() for line in prices(start, *end)))
    with bench(
        write(tmp_path, {"master.csv": master, "areas.txt": SOUND["areas.txt"], "lar.dat": SOUND["lar.dat"]})
    ) as workbench:
        assert [row["price_change"] for row in workbench.rows("nsp_county_prices")] == pytest.approx([-10, -5])
        assert said(workbench, "error", ["nsp_price", "nsp_period"]) == ""


@pytest.mark.parametrize(("index", "source"), [([10100], "fhfa_nonmetro"), ([10100, 10300], None)])
def test_an_area_of_no_type_is_micropolitan_only_beside_its_own_release(tmp_path, index, source):
    areas = table("cbsa_code,division_code,fips", "10100,,01001", "10200,,01003")
    write(tmp_path, {"areas.csv": areas, "hpi.csv": metros(index), "nonmetro.csv": SOUND["nonmetro.csv"]})
    with bench(tmp_path) as workbench:
        assert by(workbench.rows("nsp_county_prices"), "county_geoid")["01003"]["price_change_source"] == source


@settings(max_examples=6)
@given(st.sets(st.integers(10100, 10105), min_size=1), st.sets(st.integers(10100, 10105), min_size=1))
def test_a_metropolitan_county_never_takes_the_nonmetro_index(defined, indexed):
    files = {"areas.csv": listed(sorted(defined)), "hpi.csv": metros(indexed), "nonmetro.csv": SOUND["nonmetro.csv"]}
    with tempfile.TemporaryDirectory() as folder, bench(write(Path(folder), files)) as workbench:
        sources = [row["price_change_source"] for row in workbench.rows("nsp_county_prices")]
    assert sources == ["fhfa_metro" if code in indexed else None for code in sorted(defined)]


def test_vacancy_as_a_dbf(tmp_path):
    with (tmp_path / "usps.dbf").open("wb") as file, shapefile.Writer(dbf=file) as writer:
        for name in ("geoid", "month", "year"):
            writer.field(name, "C", 11)
        for name in ("ams_res", "res_vac", "nostat_res"):
            writer.field(name, "N", 19, 5)
        writer.record(A, "06", "2008", 110, 5, 10)
        writer.record(A, "09", "2008", 120, 6, 10)
    with bench(tmp_path) as workbench:
        (row,) = workbench.rows("stg_usps__vacancy")
    assert (row["tract_geoid"], row["addresses"], row["vacant_addresses"]) == (A, 100, 5)


def test_the_top_of_a_large_file_is_not_judged_for_coverage(tmp_path):
    files = {
        "a.dat": "".join(LOANS[::3]),
        "b.csv": loans_as_csv(LOANS[::6]),
        "la.data": table(SERIES, "LAUCN010010000000003\t1990\tM01\t5"),
    }
    with trial_load([write(tmp_path, files)], sample_above_bytes=1) as (_, connection):
        workbench, models = Workbench(connection), ["nsp_loan", "nsp_period"]
        assert said(workbench, "error", models) == said(workbench, "warning", models) == ""
