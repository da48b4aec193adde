"""`geocode`, against a mock on loopback."""

import csv
import email
import io
import os
import sys

import pytest
from era_world import geocode, payment, write_world
from mock_server import serving
from support import ROOT, bench, run, write_csv

STREETS = ["2 Secret St", '3½ "Secret", Peña Ave', "4 Nowhere Rd", "5 Tie Rd"]


class Geocoder:
    def __init__(self):
        self.sent = []

    def __call__(self, _path, headers, body):
        assert body.isascii()
        form = email.message_from_bytes(f"Content-Type: {headers['Content-Type']}\r\n\r\n".encode() + body)
        fields = {
            part.get_param("name", header="Content-Disposition"): part.get_payload() for part in form.get_payload()
        }
        assert (fields["benchmark"], fields["vintage"]) == ("Public_AR_Current", "Census2020_Current")
        reply = io.StringIO()
        for key, street, *rest in reversed(list(csv.reader(io.StringIO(fields["addressFile"])))):
            self.sent.append((street, *rest))
            found = [
                "Match",
                "Exact",
                "2 SECRET ST, DELAWARE, OH, 43015",
                "-83.1,40.3",
                "1",
                "L",
                "39",
                "041",
                "010100",
                "1",
            ]
            result = ["No_Match"] if "Nowhere" in street else ["Tie"] if "Tie" in street else found
            csv.writer(reply, quoting=csv.QUOTE_ALL).writerow([key, street, *result])
        return reply.getvalue().encode()


#: The command, with the harness in dbt's place, which saves most of each run.
WITHOUT_DBT = """
import shutil
import duckdb
from harness import Workbench
from housing_warehouse.cli import main
from housing_warehouse.services import geocode

def query_models(workspace, models):
    with duckdb.connect(shutil.copy(workspace.database, "copy.duckdb")) as connection:
        workbench = Workbench(connection)
        return {model: workbench.rows(model) for model in models}

geocode.query_models = query_models
main()
"""


@pytest.fixture
def call(tmp_path):
    """The first payment has a geocode, and the last three have no address to send."""
    repeat = payment(STREETS[0], amount_of_payment="5")
    payments = [payment(), *map(payment, STREETS), repeat, payment("Total"), payment("NA")]
    write_world(tmp_path / "data", payments, [geocode("ERA1_1")])

    def geocode_at(url, *flags, with_dbt=False, **options):
        quick = ("--retry-wait", 0, "--timeout", 1)
        if not with_dbt:
            paths = os.pathsep.join(str(ROOT / name) for name in ("tests/python", "scripts"))
            options |= {"program": [sys.executable, "-c", WITHOUT_DBT], "env": {**os.environ, "PYTHONPATH": paths}}
        result = run("geocode", "--data", "data", "--url", url, *quick, *flags, cwd=tmp_path, **options)
        assert "Secret" not in result.stdout + result.stderr
        return result

    return geocode_at


@pytest.mark.parametrize("answer", ["", "n\n"])
def test_nothing_is_sent_without_consent(call, answer):
    with serving(Geocoder()) as (url, asked):
        result = call(url, input=answer)
    assert result.returncode == 2 and asked == []
    assert f"4 confidential addresses to a third party: {url}" in result.stdout


@pytest.mark.runs_dbt
def test_replies_outlast_each_fault_and_reach_later_builds(call, tmp_path):
    with serving(Geocoder(), ["drop", "html", "empty", "busy", "slow", "cut", "half"]) as (url, _):
        result = call(url, "--retries", 8, with_dbt=True, input="y\n")
    assert result.returncode == 0 and "Matched 2 of 4" in result.stdout
    assert run("load", "--data", "data", cwd=tmp_path).returncode == 0
    assert list((tmp_path / "warehouse/private/landed").glob("census_geocodes-*"))
    with bench(tmp_path / "data", tmp_path / "warehouse/private/geocodes") as workbench:
        places = [(row["county_geoid"], row["tract_geoid"]) for row in workbench.rows("payments")]
    found, lost = ("39041", "39041010100"), (None, None)
    assert places == [("39049", None), found, found, lost, lost, found, lost, lost]


def test_a_stopped_run_resumes_and_sends_nothing_twice(call):
    with serving(Geocoder(), [None, "redirect"]) as (url, asked):
        stopped = call(url, "--yes", "--batch-size", 2)
    assert stopped.returncode == 1 and "2 of 4 replies are stored" in stopped.stderr and "/elsewhere" not in asked
    with serving(geocoder := Geocoder()) as (url, _):
        assert call(url, "--yes").returncode == 0
        assert "Nothing was sent" in call(url, "--yes").stdout
    assert sorted(geocoder.sent) == [(street, "Columbus", "OH", "43215") for street in STREETS[2:]]


def test_replies_stored_without_tracts_still_match_and_can_be_asked_again(call, tmp_path):
    (store := tmp_path / "warehouse/private/geocodes").mkdir(parents=True)
    header = "sent_street,sent_city,sent_state,sent_zip5,match_status,match_type,matched_address,state_fips,county_fips"
    match = ("Match", "Exact", "2 SECRET ST, DELAWARE, OH, 43015", "39", "041")
    replies = [match, match, match, ("Tie", "", "", "", "")]
    rows = [(street, "Columbus", "oh", "43215", *reply) for street, reply in zip(STREETS, replies, strict=True)]
    write_csv(store / "census_geocodes.csv", [dict(zip(header.split(","), row, strict=True)) for row in rows])

    def places():
        with bench(tmp_path / "data", store) as workbench:
            return [(row["county_geoid"], row["tract_geoid"]) for row in workbench.rows("payments")][1:4]

    assert places() == [("39041", None)] * 3
    with serving(geocoder := Geocoder()) as (url, _):
        assert call(url, "--yes", "--missing-tracts").returncode == 0
    assert sorted(sent[0] for sent in geocoder.sent) == ["2 Secret St", '3 1/2 "Secret", Pena Ave', "4 Nowhere Rd"]
    # The third now gets no match, and keeps the one that it had.
    assert places() == [("39041", "39041010100")] * 2 + [("39041", None)]
