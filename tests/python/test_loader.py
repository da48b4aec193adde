"""Files as people have them, and files that must be refused."""

import gzip
import io
import os
import zipfile

import duckdb
import openpyxl
import pytest
from support import bench, run

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.errors import InputError
from housing_warehouse.load import limits
from housing_warehouse.load.inputs import KINDS

CLEAN = "ZIP,COUNTY,USPS_ZIP_PREF_STATE,RES_RATIO\n00601,01001,ÑY,0.25\n02134,25025,MA,1\n"
ROWS = [line.split(",") for line in CLEAN.splitlines()]


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def workbook():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes on another sheet"])
    sheet = book.create_sheet("Data")
    for row in (["A title"], [], ROWS[0], [601, 1001.0, "ÑY", 0.25], [], ["02134", 25025, "MA", 1]):
        sheet.append(row)
    book.save(buffer)
    return buffer.getvalue()


FORMS = {
    "bom.csv": CLEAN.encode("utf-8-sig"),
    "utf16.txt": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf16 with no mark.csv": CLEAN.encode("utf-16-be"),
    "windows.csv": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac.csv": CLEAN.replace("\n", "\r"),
    "mixed endings.csv": CLEAN.replace("\n", "\r\n", 2),
    "title with another ending.csv": "Title\r\n" + CLEAN.replace("0.25\n", "0.25\r\n"),
    "semicolons.csv": CLEAN.replace(",", ";").replace(".", ","),
    "title.csv": f'"Crosswalk,\nfirst quarter"\n\n,,,\n{CLEAN}\n,,,\n',
    "labels.csv": CLEAN.replace("RATIO\n", "RATIO\nZIP code,County (2020),State,Share of homes\n"),
    "trailing comma.csv": CLEAN.replace("\n", ",\n"),
    "reordered.csv": "extra, res ratio ,County,usps-zip-pref-state,zip\nx,.25,1001.0, ÑY ,601.0\n,1,25025,MA,2134",
    "packed.csv.gz": gzip.compress(CLEAN.encode()),
    "packed.zip": zipped({"readme.txt": "About this file", "in/x.csv": CLEAN, "__MACOSX/._x.csv": "\0"}),
    "book.xlsx": workbook(),
    "book.zip": zipped({"book.xlsx": workbook()}),
    'it\'s "a" [1]*? {{ x }}.csv': CLEAN,
}


def write(path, content):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())


def crosswalk(folder):
    with bench(folder) as workbench:
        return [tuple(row.values()) for row in workbench.rows("stg_hud__zip_counties")]


EXPECTED = [("00601", "ÑY", "01001", 0.25), ("02134", "MA", "25025", 1.0)]


@pytest.mark.parametrize("name", FORMS)
def test_each_form_gives_the_same_rows(tmp_path, name):
    write(tmp_path / "zip=9" / name, FORMS[name])
    assert crosswalk(tmp_path) == EXPECTED


def test_typed_parquet_with_an_empty_row(tmp_path):
    rows = "(601.0, 1001, 'ÑY', 0.25), (null, null, null, null), (2134.0, 25025, 'MA', 1)"
    duckdb.execute(f"copy (from (values {rows}) t({', '.join(ROWS[0])})) to '{tmp_path}/x.parquet'")
    assert crosswalk(tmp_path) == EXPECTED


def test_the_same_file_is_read_once(tmp_path):
    for name, content in {
        "a.csv": CLEAN,
        "b.csv.gz": gzip.compress(CLEAN.encode()),
        "c.zip": zipped({"a": CLEAN}),
    }.items():
        write(tmp_path / name, content)
    with bench(tmp_path, tmp_path) as workbench:
        assert len(workbench.connection.execute("from raw.hud_zip_counties").fetchall()) == 2
        assert [row["is_repeat"] for row in workbench.rows("build_inputs")] == [False, True, True]


LONG = CLEAN + "".join(f"{n},01001,AL,0.5\n" for n in range(30_000))
BAD = {
    "empty.csv": (b"", "empty"),
    "header.csv": (CLEAN.splitlines()[0], "no rows"),
    "page.csv": ("<!DOCTYPE html><html><body>Sign in</body></html>", "HTML"),
    "page.xlsx": ("\n<html><body>Not found</body></html>", "HTML"),
    "cut.csv": (CLEAN + "77777,010", "row 4 has 2 fields"),
    "cut in quotes.csv": (CLEAN + '77777,01001,AL,"0.', "quotation mark"),
    "cut.csv.gz": (gzip.compress(LONG.encode())[:-200], "truncated"),
    "cut.zip": (zipped({"x.csv": LONG})[:-40], "truncated"),
    "cut.xlsx": (workbook()[:-100], "truncated"),
    "cut.parquet": (b"PAR1" + bytes(100), "truncated"),
    "cut.json": ('[["GEO_ID","DP04_0045E"],["05', "truncated"),
    "cut utf16.csv": (CLEAN.encode("utf-16")[:-3], "truncated"),
    "late comma.csv": (LONG + "77777,01001,AL,1,200\n", "row 30,004 has 5 fields"),
    "no column.csv": (CLEAN.replace("RES_RATIO", "other"), "lacks the column res_ratio"),
    "two columns.csv": (
        "zip,zip,county,usps_zip_pref_state,res_ratio\n1,2,1001,AL,1\n",
        "more than one column named zip",
    ),
    "doubtful.csv": ("zip;county;usps_zip_pref_state;res_ratio\n77777;1001;AL;1.200\n", "row 2, column res_ratio"),
    "long line.csv": (LONG + "7" * (limits.LINE_BYTES + 1) + ",1,AL,1\n", "limit"),
    "wide.csv": ("a," * limits.COLUMNS + "a\n", "columns"),
    "nested.gz": (gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"a")))), "nested"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_file_is_refused_by_name_and_cause(tmp_path, name):
    content, cause = BAD[name]
    write(tmp_path / name, content)
    with pytest.raises(InputError) as refusal:
        crosswalk(tmp_path)
    assert name in str(refusal.value) and cause in str(refusal.value) and "77777" not in str(refusal.value)


@pytest.mark.parametrize("name", ["big.csv.gz", "big.zip"])
def test_unpacking_stops_at_the_limit(tmp_path, monkeypatch, name):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100_000)
    write(tmp_path / name, zipped({"x.csv": LONG}) if name.endswith("zip") else gzip.compress(LONG.encode()))
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        crosswalk(tmp_path)


def test_long_lines_of_prose_are_passed_over(tmp_path):
    write(tmp_path / "notes.txt", ("word " * 150_000 + "\n") * 3)
    assert crosswalk(tmp_path) == []


def test_a_clean_file_never_takes_the_slow_path(tmp_path, monkeypatch):
    monkeypatch.delattr("housing_warehouse.load.land.rewritten_scan")
    write(tmp_path / "x.csv.gz", gzip.compress(LONG.encode()))
    assert len(crosswalk(tmp_path)) == 30_002


@pytest.mark.parametrize("action", ["load", "build"])
def test_each_command_exits_2_on_a_bad_file(tmp_path, action):
    write(tmp_path / "data/page.csv", BAD["page.csv"][0])
    result = run(action, "--data", "data", cwd=tmp_path)
    assert result.returncode == 2 and "page.csv: is an HTML page" in result.stderr


@pytest.mark.runs_dbt
def test_check_says_what_each_file_is_and_writes_nothing(tmp_path):
    write(tmp_path / "data/x.csv", CLEAN)
    write(tmp_path / "data/notes [red].md", "Notes")
    write(tmp_path / "data/page.csv", BAD["page.csv"][0])
    result = run("check", "--data", "data", cwd=tmp_path)
    assert result.returncode == 2 and "page.csv: is an HTML page" in result.stderr
    for words in (
        "x.csv: HUD's ZIP-county crosswalk, 2 rows",
        "notes [red].md: not recognised",
        "HSI has no input.\n  NSP has no input.\n  Need has no input.",
    ):
        assert words in result.stdout
    assert len(list(tmp_path.rglob("*"))) == 4


def test_only_changed_files_are_read_again(tmp_path):
    path = tmp_path / "data/x.csv"
    write(path, CLEAN)
    said = [run("load", "--data", "data", cwd=tmp_path).stdout for _ in range(2)]
    before = path.stat()
    write(path, CLEAN.replace("0.25", "0.75"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    said.append(run("load", "--data", "data", cwd=tmp_path).stdout)
    assert ["not read again" in text for text in said] == [False, True, False]
    assert len(list((tmp_path / "warehouse/private/landed").glob("*.parquet"))) == 1


@pytest.mark.parametrize(("delimiter", "amount"), [(",", "10.5"), ("\t", "10.5"), (";", "10,5")])
def test_an_outline_with_any_delimiter(tmp_path, delimiter, amount):
    rows = [
        ["", "Total Expenditures by Expenditure Category", "Total Expenditures Per Recipient"],
        ["", "Rental Assistance Projects", ""],
        ["Grand\u00a0Total", amount, "12"],
        ["Kent County", amount, "12"],
    ]
    write(tmp_path / "t.csv", "\n".join(map(delimiter.join, rows)))
    with bench(tmp_path) as workbench:
        (row,) = workbench.rows("stg_treasury__spending")
    assert (row["recipient_name"], row["assistance_total"], row["overall_total"]) == ("Kent County", 10.5, 12)


def test_a_damaged_first_row_is_not_taken_for_a_title(tmp_path):
    write(tmp_path / "hpi.csv", "Prices\nAbilene,1O180,2008,1,100,(1)\nAbilene,10180,2008,2,101,(1)\n")
    with bench(tmp_path) as workbench:
        assert "area_code has 1 unreadable" in workbench.rows("nsp_value_input_notices")[0]["message"]


def test_check_samples_a_large_file_and_knows_its_copy(tmp_path):
    write(tmp_path / "a.csv", LONG)
    write(tmp_path / "b.csv.gz", gzip.compress(LONG.encode()))
    with trial_load([tmp_path], sample_above_bytes=1000) as (intake, _):
        assert {(landed.row_count, landed.path) for landed in intake.landed} == {(20_000, intake.landed[0].path)}


def test_a_working_database_that_was_never_finished_is_replaced(tmp_path):
    write(tmp_path / "data/x.csv", CLEAN)
    (tmp_path / "warehouse/private").mkdir(parents=True)
    write(tmp_path / "warehouse/private/working.duckdb", b"")
    assert run("load", "--data", "data", cwd=tmp_path).returncode == 0


def test_documents_beside_the_data_are_only_listed(tmp_path):
    write(tmp_path / "guide.pdf", b"%PDF-1.4\n" + b"x" * 5000 + b"\0\n")
    write(tmp_path / "notes.docx", zipped({"[Content_Types].xml": "<a/>", "word/empty.txt": ""}))
    with trial_load([tmp_path]) as (intake, _):
        assert not intake.errors and [source.name for source in intake.unrecognised] == ["guide.pdf", "notes.docx"]


def test_released_metrics_spare_treasurys_files_only_without_payments():
    (allocations,) = (kind for kind in KINDS if kind.name == "treasury_allocations")
    assert not allocations.is_lacking({"released_metrics"})
    assert allocations.is_lacking({"released_metrics", "phpdf_payments"})
