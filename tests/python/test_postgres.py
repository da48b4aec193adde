"""`publish --postgres`, against a real server that the tests start on loopback."""

import shutil

import psycopg
import pytest
from postgres_server import PASSWORD
from support import published, run


@pytest.fixture
def out(demo, tmp_path):
    shutil.copy(demo / "housing.duckdb", tmp_path)
    return tmp_path


def test_marts_arrive_with_types_keys_and_comments(out, url):
    result = run("publish", "--out", out, "--postgres", url)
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
        server.execute("create view mine as select * from marts.hsi_county")
        assert run("publish", "--out", out, "--postgres", url).returncode == 0
        assert server.execute("select count(*) from mine").fetchall() == [(len(rows),)]


def test_a_failed_publish_leaves_the_earlier_tables(out, url):
    arguments = ("publish", "--out", out, "--postgres", url, "--postgres-schema", 'it"s 100%')
    assert run(*arguments).returncode == 0
    with psycopg.connect(url, autocommit=True) as server:
        server.execute("""update "it""s 100%".build_inputs set kind = 'earlier'""")
        server.execute('alter table "it""s 100%".nsp_tract add check (false) not valid')
        result = run(*arguments)
        assert result.returncode == 1 and "left as it was" in result.stderr
        assert server.execute('select distinct kind from "it""s 100%".build_inputs').fetchall() == [("earlier",)]


@pytest.mark.parametrize("password", ["wrong-secret", "wrong-secret%zz"])
def test_a_refused_password_is_not_printed(out, url, password):
    result = run("publish", "--out", out, "--postgres", url.replace(PASSWORD, password))
    assert result.returncode and "wrong-secret" not in result.stdout + result.stderr


def test_a_table_of_another_shape_is_fitted_in_place(out, url):
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(
            """create schema shaped;
            create table shaped.era_county_month (county_geoid text, note text primary key, is_suppressed integer);
            create view shaped.mine as select county_geoid from shaped.era_county_month;
            grant select (county_geoid) on shaped.era_county_month to public"""
        )
        result = run("publish", "--out", out, "--postgres", url, "--postgres-schema", "shaped")
        assert result.returncode == 0 and "kept empty: era_county_month.note" in result.stdout, result.stderr
        expected = published(out, "era_county_month")
        rows = server.execute(f"select {', '.join(expected[0])} from shaped.era_county_month order by 1, 2").fetchall()
        assert rows == [tuple(row.values()) for row in expected]
        granted = "has_column_privilege('public', 'shaped.era_county_month', 'county_geoid', 'select')"
        assert server.execute(f"select count(*), {granted} from shaped.mine").fetchall() == [(len(rows), True)]
