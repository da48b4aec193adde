"""A fault loses nothing, and the next run needs no clean-up."""

import os
import resource
import shutil
import signal
import subprocess

import duckdb
import pytest
from era_world import payment, write_world
from support import command, published, run

from housing_warehouse.common.workspace import open_workspace


def snapshot(out):
    files = (path for path in out.rglob("*") if path.is_file() and "private" not in path.relative_to(out).parts)
    return {path.relative_to(out).as_posix(): path.read_bytes() for path in files}


def small_disk():
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (2**20, 2**20))


def test_faults_leave_the_last_warehouse_whole_and_the_next_build_works(demo_copy):
    out, data = demo_copy
    before = snapshot(out)

    full = run("publish", "--out", out, preexec_fn=small_disk)
    assert full.returncode == 1 and snapshot(out) == before

    (data / "totals.csv").write_text("state,foreclosure_starts,mortgages\nAL,1,2\n")
    failed = run("build", "--data", data, "--out", out, "--select", "+nsp_input_notices")
    assert failed.returncode == 2 and "different values" in failed.stderr
    assert run("publish", "--out", out).returncode == 1 and snapshot(out) == before
    (data / "totals.csv").unlink()

    with subprocess.Popen(command("build", "--data", data, "--out", out), stderr=subprocess.PIPE, text=True) as killed:
        progress = (line for line in killed.stderr if line.startswith("Building"))
        assert next(progress) and next(progress)
        killed.kill()
    assert run("publish", "--out", out).returncode == 2 and snapshot(out) == before

    # One thread, other folders, a file fewer, and a BI tool holding the published file open.
    (data / "synthetic_benchmark.csv").unlink()
    (data / "a").mkdir()
    for path in sorted(data.glob("*.*"))[::2]:
        shutil.move(path, data / "a")
    with duckdb.connect(out / "housing.duckdb", read_only=True) as reader:
        assert run("build", "--data", data, "--out", out, "--threads", 1).returncode == 0
        assert reader.execute("from marts.nsp_reliability").fetchall()
    after = snapshot(out)
    changed = {name for name in before if name.endswith(".csv") and before[name] != after[name]}
    assert changed == {"exports/build_inputs.csv", "exports/nsp_reliability.csv"}
    assert {row["benchmark_source"] for row in published(out, "nsp_reliability") if row["n"]} == {"cfpb_90_days_late"}


def test_a_changed_threshold_rebuilds_only_what_depends_on_it(demo_copy):
    out, data = demo_copy
    # The copy's private folder has moved, so this also shows that a moved warehouse keeps its build.
    shutil.move(data, out.parent / "synthetic_demo")
    # The docs say that this selection covers each var of steps 6 to 8.
    steps = """{era_max_spent_share: 0.0001, era_min_ok_share: 0.8, era1_min_spent_share: 0.7,
        era2_min_confirmable_share: 0.2, era_treasury_tolerance: 0.1, era_max_overlap_share: 0.1,
        era_last_payment_date: 2023-01-31, era_min_addresses: 12, era_complementary_suppression: true}"""
    flags = ("--vars", steps, "--select", "era_vintage_thresholds+")
    result = run("build", "--data", out.parent / "synthetic_demo", "--out", out, *flags)
    assert result.returncode == 0, result.stderr
    assert published(out, "era_county_total") == [] and published(out, "hsi_county")
    assert "model.housing_warehouse.era_payments" not in [
        row[0]
        for row in duckdb.execute(
            f"select unnest(results).unique_id from '{out}/private/dbt/run_results.json'"
        ).fetchall()
    ]


@pytest.mark.runs_dbt
def test_a_damaged_parquet_page_exits_2_by_name(tmp_path):
    data = tmp_path / "data"
    write_world(data, [payment(f"{n} Elm St") for n in range(2)])
    source, path = data / "ERA1_final_report.csv", data / "ERA1_final_report.parquet"
    many = f"""select * exclude (range) replace (md5(range::varchar) as end_date)
        from read_csv('{source}', all_varchar = true), range(20000)"""
    duckdb.execute(f"copy ({many}) to '{path}' (row_group_size 4096)")
    source.unlink()
    last_page = f"select max(data_page_offset) from parquet_metadata('{path}') where path_in_schema = 'end_date'"
    with path.open("r+b") as file:
        file.seek(duckdb.execute(last_page).fetchall()[0][0])
        file.write(b"\xff" * 64)
    result = run("build", "--data", data, "--out", tmp_path / "out", "--select", "+stg_phpdf__values")
    assert (
        result.returncode == 2
        and "ERA1_final_report.parquet: the Parquet file is truncated or damaged" in result.stderr
    )


def test_a_name_that_the_terminal_cannot_show_is_escaped(tmp_path):
    write_world(tmp_path / "data", [payment()])
    (tmp_path / "data/Doña Ana 資料.md").write_text("notes")
    result = run("load", "--data", "data", cwd=tmp_path, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert result.returncode == 0 and r"Do\xf1a Ana" in result.stdout


def test_a_second_build_is_refused_in_one_line(tmp_path):
    with open_workspace(tmp_path):
        result = run("build", "--demo", "--out", tmp_path)
    assert result.returncode == 2 and result.stderr.count("\n") == 1 and "already running" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["build"], "either --data DIR or --demo"),
        (["build", "--data", "nowhere"], "no such folder"),
        (["build", "--data", ".", "--out", "."], "never written to"),
        (["build", "--demo", "--vars", "{era_min_ok: 1}"], "Nearest: era_min_ok_share"),
        (["build", "--demo", "--vars", "{era_min_ok_share: '1; drop table x'}"], "must be a number"),
        (["build", "--demo", "--vars", "{era_last_payment_date: '{{ 1 }}'}"], "must be a date"),
        (["build", "--demo", "--vars", "{era_min_ok_share: 79}"], "at most 1"),
        (["diff", ".", "."], "no published warehouse"),
        (["build", "--demo", "--memory-limit", "lots"], "memory limit"),
        (["build", "--demo", "--spill-dir", "../spill"], "spill folder"),
        (["publish"], "Nothing is built"),
    ],
)
def test_bad_usage_exits_2(tmp_path, arguments, words):
    result = run(*arguments, cwd=tmp_path)
    assert result.returncode == 2 and words in result.stderr
