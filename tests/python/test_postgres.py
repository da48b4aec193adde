"""`publish --postgres`, against a real server that the tests start on loopback."""

import re
import shutil

import duckdb
import psycopg
import pytest
from postgres_server import PASSWORD
from support import published, run_here

SMALL = """
    create schema if not exists marts; use marts;
    create table if not exists build_inputs as select 'a' as content_hash, true as is_synthetic;
    create table if not exists figures as select 1 as n;
"""


@pytest.fixture
def out(demo, tmp_path):
    shutil.copy(demo / "housing.duckdb", tmp_path)
    return tmp_path


def test_marts_arrive_with_types_keys_and_comments(out, url):
    result = run_here("publish", "--out", out, "--postgres", url)
    assert result.returncode == 0 and PASSWORD not in result.stdout + result.stderr
    with psycopg.connect(url, autocommit=True) as server:
        for mart in ("era_county_month", "hsi_county"):
            rows = server.execute(f"select * from marts.{mart} order by 1, 2").fetchall()
            assert rows == [tuple(row.values()) for row in published(out, mart)]
        described = server.execute(
            """select format_type(atttypid, atttypmod), col_description(attrelid, attnum), pg_get_constraintdef(c.oid)
            from pg_attribute join pg_constraint as c on conrelid = attrelid and contype = 'p'
            where attrelid = 'marts.era_county_month'::regclass and attname = 'sum_assistance_amount'"""
        ).fetchall()
        key = "PRIMARY KEY (county_geoid, month_of_payment)"
        assert described == [("numeric(18,2)", "Dollars of ERA paid. NULL when suppressed.", key)]


def schema_of(request):
    return "s" + re.sub(r"\W", "_", request.node.name[-40:]).lower()


@pytest.fixture
def publish(url, tmp_path, request):
    """Publishes a small warehouse, after some SQL, to a schema of the test's own."""

    def to_postgres(change="select 1", schema=None, address=url):
        with duckdb.connect(tmp_path / "housing.duckdb") as warehouse:
            warehouse.execute(SMALL + change)
        return run_here(
            "publish", "--out", tmp_path, "--postgres", address, "--postgres-schema", schema or schema_of(request)
        )

    return to_postgres


@pytest.fixture
def server(url, request):
    with psycopg.connect(url, autocommit=True, options=f"-c search_path={schema_of(request)}") as connection:
        connection.execute(f"create schema {schema_of(request)}")
        yield connection


def test_a_failed_publish_leaves_the_earlier_tables(publish, server):
    assert publish(schema='it"s 100%').returncode == 0
    server.execute("""update "it""s 100%".build_inputs set content_hash = 'earlier'""")
    server.execute('alter table "it""s 100%".figures add check (false) not valid')
    result = publish(schema='it"s 100%')
    assert result.returncode == 1 and "left as it was" in result.stderr
    assert server.execute('select content_hash from "it""s 100%".build_inputs').fetchall() == [("earlier",)]


@pytest.mark.parametrize("form", ["table", "view"])
def test_what_a_user_made_under_a_marts_name_is_refused(publish, server, form):
    assert publish().returncode == 0
    server.execute(f"create {form} later as select 'mine' as id; comment on {form} later is 'Mine.'")
    result = publish("create table later as select 'ours' as id")
    assert result.returncode == 2 and "has later, which no publish made" in result.stderr
    assert server.execute("select * from later").fetchall() == [("mine",)]


def test_a_withdrawn_mart_is_emptied_and_named_but_not_a_copy_of_it(publish, server):
    publish("create table gone as select 1 as n")
    server.execute("create table kept (like gone including all); insert into kept select * from gone")
    assert "were emptied: gone." in publish("drop table gone").stdout
    assert server.execute("select (select count(*) from gone), (select count(*) from kept)").fetchall() == [(0, 1)]
    assert "gone" not in publish().stdout


def test_a_reader_in_a_repeatable_read_keeps_its_rows(publish, server):
    publish()
    server.execute("begin isolation level repeatable read; select * from build_inputs")
    assert publish("update figures set n = 2").returncode == 0
    assert server.execute("select n from figures").fetchall() == [(1,)]
    server.execute("commit")
    assert server.execute("select n from figures").fetchall() == [(2,)]


def test_each_type_arrives(publish, server):
    columns = {
        **{f"255::u{kind}": 255 for kind in ("tinyint", "smallint", "integer", "bigint", "hugeint")},
        **{"'a'::enum('a', 'b')": "a", "['a']::enum('a', 'b')[]": ["a"], "['x,y', null]": ["x,y", None]},
        **{"[1, 2]::utinyint[2]": [1, 2], "[[1], []]": [[1], []], "{'k': 1}": {"k": 1}, "map {'k': 1}": {"k": 1}},
        **{"'101'::bit": "101", "'ab'::blob": b"ab"},
    }
    result = publish(f"create table typed as select {', '.join(f'{each} as c{n}' for n, each in enumerate(columns))}")
    assert result.returncode == 0, result.stderr
    assert server.execute("select * from typed").fetchall() == [tuple(columns.values())]


@pytest.mark.parametrize("password", ["wrong-secret", "wrong-secret%zz"])
def test_a_refused_password_is_not_printed(publish, url, password):
    result = publish(address=url.replace(PASSWORD, password))
    assert result.returncode and "wrong-secret" not in result.stdout + result.stderr


def test_a_table_of_another_shape_is_fitted_in_place(publish, server):
    publish("create table shaped (code text, note text primary key, flag integer)")
    server.execute("create view mine as select code from shaped; grant select (code) on shaped to public")
    result = publish(
        "create or replace table shaped as select 'a' as code, true as flag; alter table shaped add primary key (code)"
    )
    assert result.returncode == 0 and "kept empty: shaped.note" in result.stdout, result.stderr
    assert server.execute("select * from shaped").fetchall() == [("a", None, True)]
    granted = "has_column_privilege('public', 'shaped', 'code', 'select')"
    assert server.execute(f"select count(*), {granted} from mine").fetchall() == [(1, True)]
