"""`fetch`, against a mock on loopback."""

import json
import re
import time
from hashlib import sha256
from pathlib import Path
from types import SimpleNamespace

import pytest
from mock_server import PAGE, chas_zip, serving
from publishers import addresses
from support import run_here

from housing_warehouse.services import catalog, geocoder, hosts
from housing_warehouse.services.retry import Patience

KEY = "my-census-key"
PULSE = b"WEEK,EST_ST\n40,1\n"
FILINGS = "city,type,GEOID,month,filings_2020\nColumbus,Census Tract,39049000110,01/2021,"
TABLE_8 = ",".join(
    ["source,sumlevel,geoid", *(f"T8_{kind}{line}" for kind in ("est", "moe") for line in range(1, 134))]
)
TABLE_8 += "\n2017thru2021,050,05000US39049" + ",10" * 266 + "\n"
WEEK_40 = ("--only", "pulse", "--weeks", 40)


def census_api(path, *_):
    table = re.search(r"group\((\w+)\)", path)[1]
    codes = ["DP04_0045E", "DP04_0046E"] if table == "DP04" else [f"{table}_C01_015E", f"{table}_C01_016E"]
    return json.dumps([[*codes, "state", "county"], ["10", "5", "01", "001"]]).encode()


def fetch(url, folder, *flags, key=KEY):
    patience = ("--retry-wait", 0, "--timeout", 1 if key else 30)
    result = run_here("fetch", "--data", folder, *addresses(url), "--census-key", key, *patience, *flags)
    assert KEY not in result.stdout + result.stderr
    return result


@pytest.fixture
def waits(monkeypatch):
    """Each wait, to the second. None of them takes any time."""
    taken = []
    monkeypatch.setattr(time, "sleep", lambda seconds: taken.append(round(seconds)))
    monkeypatch.setattr(hosts, "time", SimpleNamespace(sleep=time.sleep, monotonic=lambda: sum(taken)))
    return taken


@pytest.fixture
def chas(monkeypatch, tmp_path_factory):
    """An invented Table 8, as the pinned copy of both releases. The files of filings are left out."""
    table = tmp_path_factory.mktemp("chas") / "Table8.csv"
    table.write_text(TABLE_8)
    pinned = sha256(table.read_bytes()).hexdigest()
    monkeypatch.setattr(catalog, "_CHAS_RELEASES", dict.fromkeys(catalog._CHAS_RELEASES, ("folder", pinned)))
    monkeypatch.setattr(catalog, "filings", lambda *_: [])
    return table


def test_each_file_is_asked_for_once_and_under_our_own_name(tmp_path):
    names = set()

    def noting(_path, headers, _):
        names.add(headers["User-Agent"].partition("/")[0])
        return PULSE

    flags = ("--only", "pulse", "--weeks", "40-41")
    with serving(noting) as (url, asked):
        first, second = (fetch(url, tmp_path, *flags) for _ in range(2))
    assert first.returncode == 0 and "Fetched 2 files" in first.stdout and "PHPDF" in first.stdout
    assert "2 were there already" in second.stdout and names == {"housing-warehouse"}
    assert asked == ["/pulse/2021/wk40/HPS_Week40_PUF_CSV.zip", "/pulse/2022/wk41/HPS_Week41_PUF_CSV.zip"]


def test_by_default_a_refusal_is_waited_out_for_minutes(tmp_path, waits):
    with serving(lambda *_: PULSE, ["drop", "busy", *["html"] * 4]) as (url, _):
        result = run_here("fetch", "--data", tmp_path, *addresses(url), *WEEK_40)
    assert result.returncode == 0 and waits == [5, 10, 20, 40, 80, 120]
    assert "page of HTML (status 200). Trying again in 120 seconds." in result.stderr


@pytest.mark.parametrize(
    ("reply", "wait"),
    [
        ((429, b"", {"Retry-After": 300}), 300),
        ((403, b"", {"Retry-After": 30}), 30),
        ((200, PAGE, {"Retry-After": 900}), 900),
        ((503, b"", {"Retry-After": "Fri, 01 Jan 2021 00:01:30 GMT", "Date": "Fri, 01 Jan 2021 00:00:00 GMT"}), 90),
        *(((429, b"", {"Retry-After": each}), 2) for each in ("Fri, 01 Jan 2021 00:01:30 GMT", "soon", -5, "nan", 0)),
        ((403, b"\xef\xbb\xbf\n<!-- blocked -->\n<HTML><TITLE>Request Rejected</TITLE>"), 2),
    ],
)
def test_each_service_is_waited_for_as_it_asks(tmp_path, waits, reply, wait):
    with serving(lambda *_: PULSE, [reply]) as (url, _):
        assert fetch(url, tmp_path, *WEEK_40, "--retry-wait", 2).returncode == 0
    with serving(lambda *_: b"1,1 Elm St,No_Match", [reply]) as (url, _):
        assert Patience(1, 2, 30).call(lambda: geocoder.geocode_batch([("1 Elm St",)], url, 30), "Geocoder")
    assert waits == [wait, wait]


@pytest.mark.parametrize("status", [202, 404])
def test_a_page_that_waiting_will_not_change_is_asked_for_once(tmp_path, status):
    with serving(lambda *_: PULSE, [(status, PAGE)]) as (url, asked):
        assert f"status {status}" in fetch(url, tmp_path, *WEEK_40).stderr and len(asked) == 1


def test_a_wait_holds_for_the_hosts_next_file_and_for_no_other_host(tmp_path, waits):
    def fetched(seconds):
        flags = ("--only", "acs", *WEEK_40, "--retries", 0, "--refresh")
        with (
            serving(census_api, [(429, b"", {"Retry-After": seconds})]) as (url, asked),
            serving(lambda *_: PULSE) as (other, _),
        ):
            result = fetch(url, tmp_path, *flags, "--pulse-url", other)
        assert result.returncode == 1 and f"a wait of {seconds} seconds" in result.stderr
        return len(asked), re.search(r"Fetched (\d)", result.stdout)[1], waits

    assert fetched(901) == (1, "1", [])
    assert fetched(60) == (3, "3", [60])


def test_a_host_that_keeps_refusing_gets_one_try_a_file_until_it_answers(tmp_path, waits):
    with serving(lambda *_: PULSE, [*["html"] * 7, None, "html"]) as (url, asked):
        fetch(url, tmp_path, "--only", "pulse", "--weeks", "40-44", "--retries", 2, "--retry-wait", 3)
    assert [int(re.search(r"wk(\d+)", path)[1]) for path in asked] == [40, 40, 40, 41, 41, 41, 42, 43, 44, 44]
    assert waits == [3, 6, 3, 3, 6, 3, 3, 3]


def test_a_page_of_html_does_not_cost_what_was_received(tmp_path):
    body = PULSE + b"40,1\n" * 100_000
    with serving(lambda *_: body, ["cut", "html"]) as (url, asked):
        assert fetch(url, tmp_path, *WEEK_40).returncode == 0
    assert " from " in asked[2] and [path.read_bytes() for path in tmp_path.glob("pulse/*")] == [body]


@pytest.mark.parametrize("key", [KEY, ""])
def test_a_file_saved_where_a_failure_says_is_found(tmp_path, monkeypatch, key):
    monkeypatch.chdir(tmp_path)
    with serving(lambda *_: 404) as (url, asked):
        said = fetch(url, "my data", "--weeks", 40, key=key).stderr
        paths = [Path(each) for each in re.findall(rf"(?m)^  Open {url}/\S+ in a browser, and save it as (.*)$", said)]
        for path in paths:
            assert path.is_relative_to(tmp_path / "my data")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("by hand")
        asked.clear()
        again = fetch(url, "my data", "--weeks", 40, key=key)
    assert again.returncode == 0 and f"{len(paths)} were there already" in again.stdout and not asked


def test_a_refresh_tries_both_of_the_eviction_labs_addresses_and_keeps_one_file(tmp_path):
    def fetched(service, filings):
        body = f"{FILINGS}{filings}\n".encode()
        with serving(lambda path, *_: body if re.match(f"/{service}/.*all_sites", path) else 404) as (url, _):
            said = fetch(url, tmp_path, "--only", "need", "--refresh").stderr
        return [path.read_text().removeprefix(FILINGS) for path in tmp_path.glob("need/*")], said

    for filings, service in enumerate(["tracking", "eviction-lab", "eviction-lab", "tracking"]):
        held, said = fetched(service, filings)
        assert held == [f"{filings}\n"] and "all_sites" not in said
    held, said = fetched("neither", 9)
    assert held == ["3\n"] and f"delete {tmp_path}/need/all_sites_monthly.csv, and save it as" in said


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


def test_a_copy_with_another_checksum_is_refused_and_nothing_is_lost(chas, tmp_path):
    earlier = tmp_path / "nsp/nsp_foreclosures.csv"
    earlier.parent.mkdir()
    earlier.write_text("earlier")
    with serving(lambda path, *_: chas.read_bytes() + b"\n" if path.startswith("/copies") else 202) as (url, _):
        result = fetch(url, tmp_path, "--only", "nsp", "--only", "need", "--refresh", key="")
    assert result.returncode == 1 and result.stderr.count("checksum is not the pinned one") == 3
    assert "status 202" in result.stderr and f"{url}/chas/2018thru2022-050-csv.zip in a browser" in result.stderr
    assert f"{url}/copies" not in result.stderr and f"save it as {earlier}\n" in result.stderr
    assert earlier.read_text() == "earlier" and not list(tmp_path.rglob("Table8.csv"))


def test_the_agencys_file_takes_the_place_of_a_copy_and_never_the_reverse(chas, tmp_path):
    def fetched(hud):
        with serving(lambda path, *_: hud if path.startswith("/chas") else chas.read_bytes()) as (url, _):
            said = fetch(url, tmp_path, "--only", "need", "--refresh", key="").stdout
        return {path.suffix for path in tmp_path.rglob("*.*")}, said.count("Took a public copy")

    assert fetched(202) == ({".csv"}, 2)
    assert fetched(chas_zip(chas)) == fetched(202) == ({".zip"}, 0)


def test_a_key_that_is_not_valid_is_not_waited_out(tmp_path):
    with serving(census_api, ["redirect"] * 3) as (url, asked):
        assert fetch(url, tmp_path, "--only", "acs").stderr.count("CENSUS_API_KEY") == asked.count("/elsewhere") == 3


def test_the_api_serves_those_with_a_key_or_its_files(tmp_path):
    with serving(lambda path, *_: census_api(path) if "group(" in path else 404) as (url, asked):
        assert fetch(url, tmp_path, "--only", "acs").returncode == 0
        assert "3 were there already" in fetch(url, tmp_path, "--only", "acs", key="").stdout
        too_early = fetch(url, tmp_path, "--only", "acs", "--acs-year", 2017, key="")
        fetch(url, tmp_path, "--only", "acs", "--acs-year", 2021, key="")
    assert too_early.returncode == 2 and "CENSUS_API_KEY" in too_early.stderr
    assert asked[0] == f"/acs/2019/acs/acs5/profile?get=group(DP04)&for=county:*&key={KEY}"
    assert asked[3] == "/summary-file/2021/table-based-SF/data/5YRData/acsdt5y2021-b25118.dat"


def test_a_file_that_cannot_be_written_does_not_stop_the_others(tmp_path):
    (tmp_path / "acs").write_text("a file, where a folder should be")
    with serving(lambda path, *_: census_api(path) if "group(" in path else PULSE) as (url, _):
        result = fetch(url, tmp_path, "--only", "acs", *WEEK_40)
    assert result.returncode == 1 and "cannot be written" in result.stderr and list(tmp_path.glob("pulse/*"))


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("redirect", "CENSUS_API_KEY"),
        ("html", "page of HTML"),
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
