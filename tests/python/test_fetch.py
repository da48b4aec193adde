"""`fetch`, against a mock on loopback."""

import json
import re
from urllib.parse import unquote

import pytest
from mock_server import chas_zip, serving
from support import run

KEY = "my-census-key"


def census_api(path, *_):
    table = re.search(r"group\((\w+)\)", path)[1]
    codes = ["DP04_0045E", "DP04_0046E"] if table == "DP04" else [f"{table}_C01_015E", f"{table}_C01_016E"]
    return json.dumps([[*codes, "state", "county"], ["10", "5", "01", "001"]]).encode()


def fetch(url, folder, *flags, key=KEY):
    """Every address is the mock's, so no test can reach a real service."""
    urls = [f"--{name}-url={url}" for name in ("acs", "pulse", "era", "chas", "lsc", "eviction-lab")]
    result = run("fetch", "--data", folder, *urls, "--census-key", key, "--retry-wait", 0, "--timeout", 1, *flags)
    assert KEY not in result.stdout + result.stderr
    return result


@pytest.fixture
def publisher(data):
    def answer(path, *_):
        name = unquote(path.rsplit("/", 1)[1])
        if "group(" in path:
            return census_api(path)
        if name.endswith("-050-csv.zip"):
            return chas_zip(data / ("today" if name.startswith("2018") else "chas") / "Table8.csv")
        if name.startswith("all"):
            return b"city,type,GEOID,month,filings_2020\nColumbus,Census Tract,39049000110,01/2020,3\n"
        return next(data.rglob(name)).read_bytes()

    return answer


def test_everything_public_is_fetched_once(publisher, tmp_path):
    with serving(publisher, ["drop", "busy", "cut"]) as (url, asked):
        first = fetch(url, tmp_path, "--weeks", 40)
        calls = len(asked)
        second = fetch(url, tmp_path, "--weeks", 40)
    assert first.returncode == 0 and "Fetched 26 files" in first.stdout and "PHPDF" in first.stdout
    assert "26 were there already" in second.stdout and len(asked) == calls
    assert "/2021/wk40/HPS_Week40_PUF_CSV.zip" in asked
    assert f"/2019/acs/acs5/profile?get=group(DP04)&for=county:*&key={KEY}" in asked
    assert {"/2018thru2022-050-csv.zip", "/monthly_county_data_download.csv"} < set(asked)


def test_with_no_key_the_rest_is_fetched(publisher, tmp_path):
    with serving(publisher) as (url, asked):
        result = fetch(url, tmp_path, "--only", "acs", "--only", "pulse", "--weeks", 40, key="")
        alone = fetch(url, tmp_path, "--only", "acs", key="")
    assert result.returncode == 0 and asked == ["/2021/wk40/HPS_Week40_PUF_CSV.zip"]
    assert all(words in result.stdout for words in ("Fetched 1 ", "Skipped", "S2503", "CENSUS_API_KEY"))
    assert alone.returncode == 2 and "CENSUS_API_KEY" in alone.stderr


def test_a_file_that_fails_does_not_stop_the_others(publisher, tmp_path):
    (tmp_path / "pulse").write_text("a file, where a folder should be")
    with serving(publisher, ["empty"]) as (url, _):
        result = fetch(url, tmp_path, "--only", "need", "--only", "pulse", "--weeks", 40, "--retries", 0, key="")
    assert result.returncode == 1 and len(list(tmp_path.glob("need/*"))) == 6
    assert f"{url}/2018thru2022-050-csv.zip" in result.stderr and "cannot be written" in result.stderr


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
    assert earlier.read_text() == "earlier" and len(list(tmp_path.rglob("*"))) == 4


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
    } < set(asked)


@pytest.mark.parametrize("flags", [("--acs-year", 2016), ("--weeks", "70-73")])
def test_what_cannot_be_read_is_not_fetched(tmp_path, flags):
    with serving(census_api) as (url, asked):
        assert fetch(url, tmp_path, *flags).returncode == 2 and not asked
