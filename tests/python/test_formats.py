"""Rarer formats, files that are no input, and this project's own exports."""

import gzip
import io
import shutil
import struct
import zipfile
import zlib

import duckdb
import inflate64
import pytest
import shapefile
from support import bench, messages, read_csv, write_csv

from housing_warehouse.build.check import trial_load
from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import Workspace, open_workspace
from housing_warehouse.load import limits
from housing_warehouse.load.sources import find_files
from housing_warehouse.publish.exports import write_exports
from housing_warehouse.publish.marts import Column, Mart

CROSSWALK = b"zip,county,res_ratio\n" + b"".join(b"%d,1001,1\n" % n for n in range(30_000))


def intake_of(folder, **options):
    with trial_load([folder], **options) as (intake, _):
        return intake


def dbf():
    buffer = io.BytesIO()
    with shapefile.Writer(dbf=buffer) as writer:
        writer.field("ZIP", "C", 5)
        writer.field("COUNTY", "N", 5)
        writer.field("RES_RATIO", "N", 6, 2)
        for record in (("00601", 1001, 0.25), ("99999", 1003, 1), ("02134", 25025, 9.99)):
            writer.record(*record)
        writer.close()
        return buffer.getvalue().replace(b" 99999", b"*99999").replace(b"  9.99", b"******")


@pytest.mark.parametrize("name", ["a.dbf", "a.dbf.gz"])
def test_a_dbf_with_a_deleted_record_and_an_overflow(tmp_path, name):
    (tmp_path / name).write_bytes(gzip.compress(dbf()) if name.endswith("gz") else dbf())
    with bench(tmp_path) as workbench:
        rows = [tuple(row.values()) for row in workbench.rows("stg_hud__zip_counties")]
        assert "res_ratio has 1 unreadable" in messages(workbench, "era_value_input_notices", "warning")
    assert rows == [("00601", "AL", "01001", 0.25), ("02134", "MA", "25025", None)]


def packed(content, method=9, checksum=None):
    """A zip of one member. It is written as stored, and then told its true method, checksum and size."""
    deflater, buffer = inflate64.Deflater(), io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("a", deflater.deflate(content) + deflater.flush())
    data = bytearray(buffer.getvalue())
    for at in (8, data.rindex(b"PK\x01\x02") + 10):
        struct.pack_into("<H", data, at, method)
        struct.pack_into("<I", data, at + 6, checksum or zlib.crc32(content))
        struct.pack_into("<I", data, at + 14, len(content))
    return bytes(data)


@pytest.mark.parametrize("content", [CROSSWALK, packed(CROSSWALK)], ids=["csv", "zip in a zip"])
def test_deflate64_is_read(tmp_path, content):
    (tmp_path / "a.zip").write_bytes(packed(content))
    assert [landed.row_count for landed in intake_of(tmp_path).landed] == [30_000]


REFUSED = {
    "cut.dbf": (dbf()[:-10], "has 2 of its 3 records"),
    "head.dbf": (dbf()[:70], "header is truncated"),
    "spoilt.zip": (packed(CROSSWALK, checksum=1), "damaged"),
    "ppmd.zip": (packed(CROSSWALK, method=98), "packed by a method that is not read"),
    "long.csv": (b"GEOID,NAME,variable,estimate,moe\n", "no rows"),
    "stata.csv": (b"<stata_dta><header>\0", "is a Stata file"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_the_true_cause_is_named(tmp_path, name):
    content, cause = REFUSED[name]
    (tmp_path / name).write_bytes(content)
    (error,) = intake_of(tmp_path).errors
    assert name in error.file_name and cause in error.cause


HINTS = {
    "a.dta": (b"<stata_dta><header>\0", "is a Stata file"),
    "a.sas7bdat": (bytes(12) + b"\xc2\xea\x81\x60", "is a SAS file"),
    "a.rds": (gzip.compress(b"X\n\0\0\0\x03"), "is an R data file"),
    "a.RData": (b"\xfd7zXZ\0", "is an R data file"),
    "near.csv": (
        b"zip,county_fips,res_ratio\n1,2,3\n",
        "nearly fits HUD's ZIP-county crosswalk, but lacks the column county",
    ),
    "tract.csv": (b"zip,tract,usps_zip_pref_state,res_ratio\n1,2,AL,1\n", "Get ZIP_COUNTY"),
    "dp03.csv": (b"GEO_ID,DP03_0001E,DP03_0002E\n1,2,3\n", "ACS table that the method does not read"),
    "long.csv": (b"GEOID,NAME,variable,estimate\n01001,A,B25003_001,3\n", "or ACS table DP04"),
    "view.csv": (b'Label (Grouping),"Autauga County, Alabama!!Estimate"\nTotal,1\n', "Download it there as ZIP"),
    "panel.csv": (b"state,year,quarter,filings,renters\nOhio,2020,1,3,4\n", "not recognised"),
    "survey.csv": (b"tenure,question,answer,households,adults\nowner,a,b,3,4\n", "not recognised"),
    "other.csv": (b"state,colour\nOhio,red\n", "not recognised"),
}


def test_a_file_that_is_no_input_gets_a_hint(tmp_path):
    for name, (content, _) in HINTS.items():
        (tmp_path / name).write_bytes(content)
    intake = intake_of(tmp_path)
    assert not intake.errors and not intake.landed
    for line, name in zip(intake.unused_lines(), sorted(HINTS), strict=True):
        assert f"{name}: " in line and HINTS[name][1] in line


def test_many_files_with_one_hint_share_a_line(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for number in range(23):
            archive.writestr(f"{number}.csv", HINTS["dp03.csv"][0])
    (line,) = intake_of(tmp_path).unused_lines()
    assert "a.zip/0.csv, like 22 more: " in line


def test_no_real_file_nearly_fits_a_kind_that_it_is_not(data):
    folders = [data / name for name in ("addresses", "answers/era_synthetic", "answers/pulse_tables")]
    with trial_load(folders, sample_above_bytes=2**16) as (intake, _):
        assert (intake.errors, intake.hint_lines()) == ([], [])


@pytest.mark.condition("any.row_limit")
@pytest.mark.parametrize(("limit", "is_cut"), [(30_001, True), (30_002, False)])
def test_a_file_at_a_spreadsheets_row_limit(tmp_path, monkeypatch, limit, is_cut):
    assert 1_048_576 in limits.SPREADSHEET_ROWS
    monkeypatch.setattr(limits, "SPREADSHEET_ROWS", (limit,))
    (tmp_path / "a.csv").write_bytes(CROSSWALK)
    with bench(tmp_path) as workbench:
        assert ("probably cut short" in messages(workbench, "file_input_notices", "warning")) == is_cut
    assert intake_of(tmp_path, sample_above_bytes=1000).landed[0].is_at_row_limit == is_cut


@pytest.mark.condition("any.not_ours")
def test_our_exports_are_never_input(demo, tmp_path):
    shutil.copytree(demo / "exports", tmp_path / "exports")
    with bench(tmp_path) as workbench:
        assert workbench.rows("build_inputs") == []
        assert "exports of housing-warehouse itself, made from SYNTHETIC" in str(workbench.rows("file_input_notices"))


def test_an_export_is_known_alone_under_any_name(demo, tmp_path):
    lookalikes = [*demo.glob("exports/nsp_[ctb]*"), *demo.glob("exports/county_*_aggregated.csv")]
    for number, path in enumerate(lookalikes):
        (tmp_path / f"county_{number}_2025-04-14{path.suffix}.gz").write_bytes(gzip.compress(path.read_bytes(), 1))
    # The last release's header ended at `reason`.
    row = read_csv(demo / "exports/nsp_county.csv")[0]
    write_csv(tmp_path / "released.csv", [dict(list(row.items())[: list(row).index("reason") + 1])])
    write_csv(tmp_path / "reordered.csv", [dict(sorted(row.items()))])
    intake = intake_of(tmp_path)
    assert len(lookalikes) >= 10 and not intake.landed and not intake.errors and not intake.unused_lines()
    assert all(source.is_synthetic for source in intake.unrecognised if ".parquet" in source.name)


def test_an_output_folder_is_passed_over_without_its_lock_file(tmp_path):
    with open_workspace(tmp_path / "out") as workspace:
        (workspace.private / "a.csv").write_bytes(CROSSWALK)
    (workspace.private / "lock").unlink(missing_ok=True)
    assert find_files([tmp_path]) == find_files([tmp_path / "out"]) == []


def test_a_lock_is_reported_in_any_words(tmp_path, monkeypatch):
    def locked(*_):
        raise duckdb.IOException("Cannot open file: Der Prozess kann nicht auf die Datei zugreifen.")

    workspace = Workspace(tmp_path)
    workspace.private.mkdir()
    workspace.database.touch()
    monkeypatch.setattr(engine, "connect", locked)
    with pytest.raises(InputError, match="open in another program"):
        workspace.connect()


def test_a_note_says_what_the_released_layout_cannot(tmp_path):
    connection = duckdb.connect()
    connection.execute(
        """create schema marts; create table marts.build_inputs as
        select false as is_synthetic, false as is_repeat, 'a' as kind, 'a.csv' as file_name, '0' as content_hash;
        create table marts.era_county_total as from (
            values ('01001', 1.50, 11, 'released', false), ('01003', 2.00, 12, 'payments', false)
        ) as t (county_geoid, sum_assistance_amount, unique_assisted_addresses, origin, is_incomplete)"""
    )
    columns = [Column(*row[:2], "") for row in connection.execute("describe marts.era_county_total").fetchall()]
    write_exports(connection, [Mart("era_county_total", "", columns, [], 2)], tmp_path, "memory")
    (caveat,) = (tmp_path / "AGGREGATED.txt").read_text().splitlines()[1:]
    assert caveat.startswith("1 of the 2 rows of county_total_aggregated.csv are the ERA authors' released figures")
