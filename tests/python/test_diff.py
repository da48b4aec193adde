"""`diff`, on small warehouses written by hand. test_install.py and test_upgrade.py run it on built ones."""

import duckdb
import pytest
from support import read_csv, run_here

from housing_warehouse.common.errors import InputError
from housing_warehouse.diff.comparison import comparing

COMMON = """
    create schema marts; use marts;
    create table build_inputs as from (values ('d', 'a.csv', 'h1', 'k', 5, false), ('d', 'b.csv', 'h2', 'k', 5, false))
        as t(folder, file_name, content_hash, kind, row_count, is_synthetic);
    create table dim_county as from (values ('01001', 'Ash', 'AL'), ('01003', '=Birch', 'AL'), ('01005', 'Cedar', 'AL'))
        as t(county_geoid, county_name, state_code);
    create table figures (county_geoid varchar primary key, amount decimal(18, 2), rate double, reason varchar);
    insert into figures values ('01001', 10, 0.3, 'a'), ('01003', 20, 'nan', 'a'), ('01005', null, 1, 'a');
    create table keyless as from (values ('x', null), ('x', null), ('y', 1)) as t(message, n);
"""


def warehouse(folder, changes=""):
    folder.mkdir()
    with duckdb.connect(folder / "housing.duckdb") as connection:
        connection.execute(COMMON + changes)
    return folder


def test_each_kind_of_difference_is_printed_and_listed(tmp_path):
    a = warehouse(tmp_path / "it's a", "create table retired as select 1 as n;")
    b = warehouse(
        tmp_path / "b",
        """update figures set amount = amount + 1, rate = 0.1::double + 0.2 where county_geoid = '01001';
        update figures set amount = -5, reason = '=1+1' where county_geoid = '01003';
        update figures set amount = 3 where county_geoid = '01005';
        insert into figures values ('01007', 1, 1, 'a');
        alter table figures add column extra integer;
        delete from keyless where rowid = 0;
        update build_inputs set folder = 'moved';
        update build_inputs set content_hash = 'h3', row_count = 6 where file_name = 'b.csv';""",
    )
    result = run_here("diff", a, b, "--csv", tmp_path / "all.csv")
    assert result.returncode == 0
    assert result.stdout.split("Inputs:\n")[1].splitlines()[:-1] == [
        "  changed: b.csv (5 -> 6 rows)",
        "Marts:",
        "  figures: 1 row added, 3 rows changed, column extra added",
        "    by column: amount 3, reason 1",
        "    =Birch, AL [01003]: amount 20.00 -> -5.00 (-25)",
        "    Ash, AL [01001]: amount 10.00 -> 11.00 (+1)",
        "    Cedar, AL [01005]: amount NULL -> 3.00",
        "  keyless: 1 row removed",
        "  retired: only in A",
        "  1 other marts are the same.",
    ]
    birch = [row for row in read_csv(tmp_path / "all.csv") if row["county_geoid"] == "01003"]
    assert [(row["county_name"], row["after"]) for row in birch] == [("'=Birch, AL", "-5.00"), ("'=Birch, AL", "'=1+1")]


def test_a_warehouse_is_the_same_as_itself(tmp_path):
    a = warehouse(tmp_path / "a")
    with comparing(a, a / "housing.duckdb") as comparison:
        assert comparison.rows("from differences") == []
        with pytest.raises(InputError, match="one of the warehouses"):
            comparison.write_csv(a / "housing.duckdb")


def test_only_published_files_are_read(tmp_path):
    a = warehouse(tmp_path / "a")
    working = warehouse(tmp_path / "working", "create schema raw; create table raw.files (n integer);")
    (tmp_path / "notes.csv").write_text("a,b\n1,2\n")
    for other, words in ((working, "not a published"), (tmp_path / "notes.csv", "cannot be opened"), (tmp_path, "no")):
        with pytest.raises(InputError, match=words), comparing(a, other):
            pass


def test_an_edited_seed_shows_its_rows(tmp_path):
    settings = """
        create table build_settings as select 'rates' as setting, '{0}' as value, 'seed' as kind,
            'aaaaaaaaa' as default_value, null as note, true as is_default;
        create table build_seed_rows as
        select 'rates' as seed_name, unnest(['{{"name":"a | b","rate":{1}}}', '{{"name":"c","rate":null}}']) as cells"""
    a, b = (warehouse(tmp_path / each, settings.format(each * 9, rate)) for each, rate in (("a", 1), ("b", 2.5)))
    assert run_here("diff", a, b).stdout.split("Settings:\n")[1].splitlines()[:3] == [
        "  rates: aaaaaaaa (as released) -> bbbbbbbb (edited)",
        "    - name: a | b, rate: 1",
        "    + name: a | b, rate: 2.5",
    ]


def test_a_column_whose_type_changed_is_compared_by_its_values(tmp_path):
    table = (
        "create table typed as select 1::{} as n, 7::{} as code, [1, 2] as items; alter table typed add primary key (n)"
    )
    a = warehouse(tmp_path / "a", table.format("utinyint", "integer"))
    b = warehouse(tmp_path / "b", table.format("bigint", "varchar") + "; update typed set items = [2]")
    with comparing(a, b) as comparison:
        assert comparison.rows("select column_name, after from differences") == [
            {"column_name": "items", "after": "[2]"}
        ]
