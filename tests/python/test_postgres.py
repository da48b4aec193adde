"""`publish --postgres`, against a real server that the tests start on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest
from support import published, run

PASSWORD = "s3cret-word"


@pytest.fixture(scope="module")
def url():
    initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not initdb:
        pytest.skip("no PostgreSQL server is installed")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    user = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, user)

        def call(program, *arguments):
            line = [Path(initdb).with_name(program), "-D", "data", *arguments]
            subprocess.run(line, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "-U", "owner", "-A", "scram-sha-256", "--pwfile", "password", "-E", "UTF8", "--no-locale")
        call("pg_ctl", "start", "-w", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k {folder} -F")
        try:
            yield f"postgresql://owner:{PASSWORD}@127.0.0.1:{port}/postgres"
        finally:
            call("pg_ctl", "stop", "-m", "immediate")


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
