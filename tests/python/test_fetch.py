"""`fetch`, against a mock on loopback."""

import json
import re

import pytest
from mock_server import chas_zip, serving
from publishers import addresses, publishers
from support import run_here

KEY = "my-census-key"


def census_api(path, *_):
    table = re.search(r"group\((\w+)\)", path)[1]
    codes = ["DP04_0045E", "DP04_0046E"] if table == "DP04" else [f"{table}_C01_015E", f"{table}_C01_016E"]
    return json.dumps([[*codes, "state", "county"], ["10", "5", "01", "001"]]).encode()


def fetch(url, folder, *flags, key=KEY):
    patience = ("--retry-wait", 0, "--timeout", 1 if key else 30)
    result = run_here("fetch", "--data", folder, *addresses(url), "--census-key", key, *patience, *flags)
    assert KEY not in result.stdout + result.stderr
    return result


@pytest.fixture(scope="module")
def publisher(data):
    return publishers(data)


def test_a_file_is_fetched_once_and_under_our_own_name(publisher, tmp_path):
    names = set()

    def noting(path, headers, _):
        names.add(headers["User-Agent"].partition("/")[0])
        return publisher(path)

    flags = ("--only", "nsp", "--only", "pulse", "--weeks", 40)
    with serving(noting, ["drop", "busy"]) as (url, asked):
        first = fetch(url, tmp_path, *flags, key="")
        calls = len(asked)
        second = fetch(url, tmp_path, *flags, key="")
    assert first.returncode == 0 and "Fetched 2 files" in first.stdout and "PHPDF" in first.stdout
    size = sum(path.stat().st_size for path in tmp_path.glob("*/*"))
    assert first.stdout.startswith(f"Downloading 2 files: {size / 1e6:.1f} MB.") and names == {"housing-warehouse"}
    assert "2 were there already" in second.stdout and len(asked) == calls
    assert "/pulse/2021/wk40/HPS_Week40_PUF_CSV.zip" in asked


@pytest.mark.parametrize("has_changed", [False, True])
def test_a_broken_run_goes_on_where_it_stopped(tmp_path, has_changed):
    body = [b"WEEK,EST_ST\n" + b"40,1\n" * 100_000]
    flags = ("--only", "pulse", "--weeks", 40, "--retries", 0)
    with serving(lambda *_: body[0], ["cut"]) as (url, asked):
        assert fetch(url, tmp_path, *flags).returncode == 1 and not (tmp_path / "pulse").exists()
        body[0] = body[0].replace(b",1", b",2") if has_changed else body[0]
        assert fetch(url, tmp_path, *flags).returncode == 0
    assert (" from " in asked[1]) != has_changed
    assert [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()] == body


def test_a_copy_with_another_checksum_is_refused_and_nothing_is_lost(publisher, tmp_path):
    def tampering(path, *_):
        return publisher(path).replace(b"Autauga", b"Autauge") if path.startswith("/copies") else publisher(path)

    earlier = tmp_path / "nsp/nsp_foreclosures.csv"
    earlier.parent.mkdir()
    earlier.write_text("earlier")
    with serving(tampering) as (url, _):
        result = fetch(url, tmp_path, "--only", "nsp", "--only", "need", "--refresh", key="")
    assert result.returncode == 1 and result.stderr.count("checksum is not the pinned one") == 3
    assert "status 202" in result.stderr and f"{url}/chas/2018thru2022-050-csv.zip in a browser" in result.stderr
    assert earlier.read_text() == "earlier" and not list(tmp_path.rglob("Table8.csv"))
    assert len(list(tmp_path.glob("need/*"))) == 5


def test_the_agencys_file_takes_the_place_of_a_copy_and_never_the_reverse(data, publisher, tmp_path):
    def chas_alone(hud):
        return lambda path, *_: hud if path.startswith("/chas") else publisher(path) if "Table8" in path else 404

    def fetched(hud):
        with serving(chas_alone(hud)) as (url, _):
            said = fetch(url, tmp_path, "--only", "need", "--refresh", key="").stdout
        return {path.suffix for path in tmp_path.rglob("*.*")}, said.count("Took a public copy")

    assert fetched(202) == ({".csv"}, 2)
    assert fetched(chas_zip(data / "chas/Table8.csv")) == fetched(202) == ({".zip"}, 0)


def test_the_api_serves_those_with_a_key_or_its_files(tmp_path):
    with serving(lambda path, *_: census_api(path) if "group(" in path else 404) as (url, asked):
        assert fetch(url, tmp_path, "--only", "acs").returncode == 0
        assert "3 were there already" in fetch(url, tmp_path, "--only", "acs", key="").stdout
        too_early = fetch(url, tmp_path, "--only", "acs", "--acs-year", 2017, key="")
        fetch(url, tmp_path, "--only", "acs", "--acs-year", 2021, key="")
    assert too_early.returncode == 2 and "CENSUS_API_KEY" in too_early.stderr
    assert asked[0] == f"/acs/2019/acs/acs5/profile?get=group(DP04)&for=county:*&key={KEY}"
    assert asked[3] == "/summary-file/2021/table-based-SF/data/5YRData/acsdt5y2021-b25118.dat"


def test_a_file_that_cannot_be_written_does_not_stop_the_others(publisher, tmp_path):
    (tmp_path / "nsp").write_text("a file, where a folder should be")
    with serving(publisher) as (url, _):
        result = fetch(url, tmp_path, "--only", "nsp", "--only", "pulse", "--weeks", 40, key="")
    assert result.returncode == 1 and "cannot be written" in result.stderr and list(tmp_path.glob("pulse/*"))


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("redirect", "CENSUS_API_KEY"),
        ("no rows", "204"),
        ("empty", "empty"),
        ("half", "truncated"),
        ("cut", "connection failed"),
        ("drop", "connection failed"),
        ("slow", "no answer"),
        ("busy", "503"),
    ],
)
def test_a_bad_body_never_replaces_a_file(tmp_path, fault, words):
    earlier = tmp_path / "acs/ACSDP5Y2019.DP04.json"
    earlier.parent.mkdir()
    earlier.write_text("earlier")
    with serving(census_api, [fault]) as (url, _):
        result = fetch(url, tmp_path, "--only", "acs", "--refresh", "--retries", 0)
    assert result.returncode == 1 and words in result.stderr
    assert earlier.read_text() == "earlier" and len(list(tmp_path.glob("acs/*"))) == 3


def test_another_table_is_not_taken_for_the_one_asked_for(tmp_path):
    with serving(lambda *_: census_api("group(DP04)")) as (url, _):
        result = fetch(url, tmp_path, "--only", "acs")
    assert result.returncode == 1 and result.stderr.count("not the file that was asked for") == 2


def test_another_year_and_later_weeks(tmp_path):
    def publisher(path, *_):
        return census_api(path) if "group(" in path else b"WEEK,EST_ST\n51,1\n"

    with serving(publisher) as (url, asked):
        result = fetch(url, tmp_path, "--only", "acs", "--only", "pulse", "--acs-year", 2022, "--weeks", "51-72")
    assert result.returncode == 0 and (tmp_path / "acs/ACSST5Y2022.S2506.json").exists()
    assert {
        f"/2022/acs/acs5/subject?get=group(S2506)&for=county:*&key={KEY}",
        "/2022/wk51/HPS_Week51_PUF_CSV.zip",
        "/2023/wk52/HPS_Week52_PUF_CSV.zip",
        "/2023/wk63/HPS_Week63_PUF_CSV.zip",
        "/2024/cycle03/HPS_Phase4Cycle03_PUF_CSV.zip",
        "/2024/cycle04/HPS_Phase4-1Cycle04_PUF_CSV.zip",
        "/2024/cycle07/HPS_Phase4-1Cycle07_PUF_CSV.zip",
        "/2024/cycle09/HPS_Phase4-2Cycle09_PUF_CSV.zip",
    } < {"/" + path.split("/", 2)[2] for path in asked}


@pytest.mark.parametrize("flags", [("--acs-year", 2016), ("--weeks", "70-73")])
def test_what_cannot_be_read_is_not_fetched(tmp_path, flags):
    with serving(census_api) as (url, asked):
        assert fetch(url, tmp_path, *flags).returncode == 2 and not asked
