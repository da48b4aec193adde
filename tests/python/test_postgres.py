"""`publish --postgres`, against a real server that the tests start on loopback."""

import re
import shutil
import time
import zlib
from concurrent.futures import ThreadPoolExecutor
from functools import partial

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
    return f"s{zlib.crc32(request.node.name.encode())}"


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


PLACES = """
    create table places (code text primary key, state text, name text, n double);
    insert into places values ('a', 'OH', 'Adams', 1), ('b', 'OH', 'Brown', 2), ('c', null, 'Clark', 3);
"""
#: One row changes, one goes and one comes.
NEXT = """
    update places set n = 1.0000000000000002 where code = 'a'; delete from places where code = 'b';
    insert into places values ('d', null, 'Darke', 4);
"""
AFTER = [("a", "OH", "Adams", 1.0000000000000002), ("c", None, "Clark", 3), ("d", None, "Darke", 4)]
NO_EXTRAS = (
    "create or replace table build_settings as select 'with_extras' as setting, '{}' as value, true as is_default;"
)
ACTIONS = [
    *("", "on delete restrict", "deferrable initially deferred", "on delete set null", "on delete set default"),
    *("on delete cascade", "on delete cascade on update cascade deferrable initially deferred"),
]


def rows(server, table):
    return server.execute(f"select * from {table} order by 1").fetchall()


def assert_refused(publish, server, change, theirs, mart="places"):
    """The table is named, and neither it nor any mart has changed."""
    before = [rows(server, table) for table in (theirs, mart, "figures")]
    result = publish(f"update figures set n = n + 1; {change}")
    assert result.returncode == 2 and "left as it was" in result.stderr and theirs in result.stderr, result.stderr
    assert [rows(server, table) for table in (theirs, mart, "figures")] == before
    return result.stderr


@pytest.mark.parametrize("action", ACTIONS)
def test_a_users_rows_stay_and_a_key_in_use_does_not_go(publish, server, action):
    publish(PLACES)
    server.execute(
        f"create table mine (place text default 'c' references places {action}); insert into mine values ('a')"
    )
    result = publish(NEXT)
    assert result.returncode == 0, result.stderr
    assert rows(server, "places") == AFTER and rows(server, "mine") == [("a",)]
    assert "such as code = a." in assert_refused(publish, server, "delete from places where code = 'a'", "mine")


@pytest.mark.parametrize(
    ("key", "action"),
    [("name", ""), ("name", "on update set null"), ("name, state", "on delete cascade on update cascade")],
)
@pytest.mark.parametrize("has_key", [True, False])
def test_a_key_on_other_columns_keeps_its_rows_whatever_becomes_of_ours(publish, server, action, key, has_key):
    publish(PLACES if has_key else PLACES.replace(" primary key", ""))
    server.execute(f"""
        create unique index on places ({key});
        create table mine as select {key} from places where code = 'a';
        alter table mine add foreign key ({key}) references places ({key}) {action}""")
    mine = rows(server, "mine")
    result = publish(NEXT + "update places set code = 'A' where code = 'a'")
    assert result.returncode == 0, result.stderr
    assert rows(server, "places") == [("A", *AFTER[0][1:]), *AFTER[1:]] and rows(server, "mine") == mine
    assert_refused(publish, server, "update places set name = 'Allen' where code = 'A'", "mine")


def test_a_composite_key_is_in_use_only_as_a_whole(publish, server):
    publish("""create table months (code text, month int, primary key (code, month));
        insert into months values ('a', 1), ('a', 2), ('b', 1), ('b', 2)""")
    server.execute("""
        create table mine (m int, c text, foreign key (m, c) references months (month, code) on delete cascade);
        insert into mine values (1, 'a'), (2, 'b'), (null, 'a')""")
    assert publish("delete from months where (code, month) in (('a', 2), ('b', 1))").returncode == 0
    assert len(rows(server, "mine")) == 3 and rows(server, "months") == [("a", 1), ("b", 2)]
    assert "month = 1 and code = a" in assert_refused(publish, server, "delete from months", "mine", "months")


def test_a_mart_without_a_key_keeps_its_repeated_rows_and_its_nulls(publish, server):
    publish("create table notes as from (values ('a', 1), (null, 2), (null, 2), (null, 3)) as notes (code, n)")
    server.execute("""
        alter table notes add unique (code);
        create table mine (code text references notes (code) on delete cascade);
        insert into mine values ('a'), (null)""")
    assert publish("update notes set n = 3 where n = 1; insert into notes values (null, 3), (null, 2)").returncode == 0
    held = server.execute("select * from notes order by 1, 2").fetchall()
    assert held == [("a", 3), *[(None, 2)] * 3, *[(None, 3)] * 2] and rows(server, "mine") == [("a",), (None,)]
    result = publish("insert into notes values ('a', 4)")
    assert result.returncode == 1 and "notes_code_key" in result.stderr and len(rows(server, "notes")) == 6


def test_a_partitioned_table_in_another_schema_is_named_once(publish, server):
    publish(PLACES)
    server.execute("""
        create schema "their 100% {x}";
        create table "their 100% {x}".visits ("a %s" text references places on delete cascade)
            partition by list ("a %s");
        create table "their 100% {x}".rest partition of "their 100% {x}".visits default;
        insert into "their 100% {x}".visits values ('b')""")
    result = publish(NEXT)
    assert result.returncode == 2 and result.stderr.count("their 100% {x}.visits") == result.stderr.count("their") == 1
    assert rows(server, '"their 100% {x}".visits') == [("b",)]


@pytest.mark.parametrize("action", ["on delete cascade", "deferrable initially deferred"])
@pytest.mark.parametrize("hidden_by", ["schema", "table", "policy"])
def test_rows_that_the_publishing_role_cannot_read_are_safe(publish, server, url, request, action, hidden_by):
    role = f"{hidden_by}_{action.split()[0]}"
    server.execute(
        f"create role {role} login password '{PASSWORD}'; grant all on schema {schema_of(request)} to {role}"
    )
    as_role = partial(publish, address=url.replace("owner", role))
    as_role(PLACES)
    grants = {
        "schema": f"grant select on {role}.mine to {role}",
        "table": f"grant usage on schema {role} to {role}",
        "policy": f"""grant usage on schema {role} to {role}; grant select on {role}.mine to {role};
            alter table {role}.mine enable row level security""",
    }
    server.execute(f"""
        create schema {role}; create table {role}.mine (code text references places {action});
        {grants[hidden_by]}; insert into {role}.mine values ('b')""")
    assert as_role("update places set n = 7").returncode == 0
    assert rows(server, f"{role}.mine") == [("b",)] and {row[3] for row in rows(server, "places")} == {7}
    assert_refused(as_role, server, NEXT, f"{role}.mine")


def test_a_row_that_is_being_added_is_waited_for(publish, server, url):
    publish(PLACES)
    server.execute("create table mine (code text references places on delete cascade)")
    server.execute("begin; insert into mine values ('b')")
    with ThreadPoolExecutor(1) as thread, psycopg.connect(url, autocommit=True) as watcher:
        publishing = thread.submit(publish, NEXT)
        while not (publishing.done() or watcher.execute("select from pg_locks where not granted").rowcount):
            time.sleep(0.01)
        server.execute("commit")
    assert publishing.result().returncode == 2 and rows(server, "mine") == [("b",)]


@pytest.mark.parametrize("action", ["", "on delete cascade", "deferrable initially deferred"])
def test_marts_that_a_user_has_joined_change_together(publish, server, action):
    publish(
        PLACES + "create table facts (id int primary key, code text); insert into facts values (1, 'b'), (2, 'b');"
        "create table visits as select 'b' as code"
    )
    server.execute(f"""
        alter table facts add foreign key (code) references places {action};
        alter table visits add foreign key (code) references places {action};
        create table mine (id int references facts on delete cascade); insert into mine values (1)""")
    result = publish(NEXT + "delete from facts where id = 2; update facts set code = 'd'; drop table visits")
    assert result.returncode == 0, result.stderr
    assert [rows(server, each) for each in ("places", "facts", "mine", "visits")] == [AFTER, [(1, "d")], [(1,)], []]
    assert_refused(publish, server, "delete from places where code = 'd'", "facts")


def test_a_users_columns_keep_their_values_and_ours_are_not_left_behind(publish, server):
    publish(PLACES)
    server.execute("""
        alter table places add note text, add id serial unique; comment on column places.note is 'Mine.';
        update places set note = 'called ' || code;
        create table mine (id int references places (id) on delete cascade);
        insert into mine select id from places where code = 'c'""")
    said = publish(NEXT + "alter table places drop n").stdout
    assert "kept empty: places.n." in said and "rows that remain: places.note, places.id" in said
    assert [row[3:5] for row in rows(server, "places")] == [(None, "called a"), (None, "called c"), (None, None)]
    assert len(rows(server, "mine")) == 1
    assert_refused(publish, server, "alter table places add note text", "places")
    assert_refused(publish, server, "alter table places drop note; delete from places where code = 'c'", "mine")


def test_a_key_that_a_user_derives_from_our_columns_is_guarded(publish, server):
    publish(PLACES)
    server.execute("""
        alter table places add label text generated always as (upper(name)) stored unique;
        create table mine (label text references places (label) on update set null);
        insert into mine values ('ADAMS')""")
    assert publish(NEXT).returncode == 0 and [row[:4] for row in rows(server, "places")] == AFTER
    assert_refused(publish, server, "update places set name = 'Allen' where code = 'a'", "mine")


def test_a_users_trigger_sees_only_what_changed_and_a_child_table_keeps_its_rows(publish, server):
    publish(PLACES)
    server.execute("""
        create table log (code text, change text);
        create function note() returns trigger language plpgsql set search_path from current
            as 'begin insert into log values (coalesce(new.code, old.code), tg_op); return null; end';
        create trigger noting after insert or update or delete on places for each row execute function note();
        create table my_places () inherits (places); insert into my_places (code, n) values ('z', 9);
        create table my_figures () inherits (figures); insert into my_figures values (9)""")
    assert publish(NEXT + "alter table figures alter n type bigint").returncode == 0
    assert rows(server, "log") == [("a", "UPDATE"), ("b", "DELETE"), ("d", "INSERT")]
    assert rows(server, "my_places") == [("z", None, None, 9)] and rows(server, "my_figures") == [(9,)]


def test_columns_change_type_under_a_users_key(publish, server):
    publish("create table typed (id int primary key, flag text); insert into typed values (1, 'maybe')")
    server.execute("create table mine (id int references typed on delete cascade); insert into mine values (1)")
    result = publish(
        "create or replace table typed (id bigint primary key, flag boolean); insert into typed values (1, true)"
    )
    assert result.returncode == 0, result.stderr
    assert rows(server, "typed") == [(1, True)] and rows(server, "mine") == [(1,)]
    result = publish("create or replace table typed (id bigint, flag boolean primary key)")
    assert result.returncode == 1 and "mine" in result.stderr and rows(server, "mine") == [(1,)]


def test_a_withdrawn_mart_is_not_emptied_under_a_users_rows(publish, server):
    publish(PLACES)
    server.execute("create table mine (code text references places on delete cascade); insert into mine values ('a')")
    assert_refused(publish, server, "drop table places", "mine")
    server.execute("update mine set code = null")
    assert "were emptied: places." in publish().stdout and rows(server, "mine") == [(None,)]


@pytest.mark.parametrize("is_marked", [True, False], ids=["of 0.4", "of 0.3"])
def test_a_build_without_the_extras_keeps_their_marts_and_marks_them(publish, server, is_marked):
    extra = """create table dim_grantee (grantee_id text primary key, n int); insert into dim_grantee values ('g', {});
        comment on table dim_grantee is 'Grantees.';"""
    publish(extra.format(1) + "alter table figures add old int default 5; comment on column figures.old is 'Old.'")
    for table in ("build_inputs", "figures", "dim_grantee"):
        mark = f'constraint "mart_of_housing_warehouse:{table}"'
        server.execute(f"comment on {mark} on {table} is null" if is_marked else f"alter table {table} drop {mark}")
    server.execute("""
        create view seen as select * from dim_grantee; grant select on dim_grantee to public;
        create table mine (id text references dim_grantee on delete cascade); insert into mine values ('g');
        comment on table mine is 'Mine.'""")

    def state():
        facts = "obj_description('dim_grantee'::regclass), has_table_privilege('public', 'dim_grantee', 'select')"
        return server.execute(f"select n, {facts}, obj_description('mine'::regclass) from seen, mine").fetchall()

    for change in ("drop table dim_grantee; alter table figures drop old", ""):
        said = publish(NO_EXTRAS.format("false") + change).stdout
        assert "marked OUT OF DATE: dim_grantee." in said and rows(server, "figures") == [(1, None)]
        ((n, comment, *rest),) = state()
        assert (n, *rest) == (1, True, "Mine.") and re.fullmatch(
            r"OUT OF DATE: [^:]* SYNTHETIC: .* Grantees\.", comment
        )
    result = publish(NO_EXTRAS.format("true") + extra.format(2))
    assert result.returncode == 0 and "OUT OF DATE" not in result.stdout, result.stderr
    assert state() == [(2, comment[comment.index("SYNTHETIC") :], True, "Mine.")]
