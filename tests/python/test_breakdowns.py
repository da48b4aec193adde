"""The breakdowns and their protection. What is expected is worked out here, with no code of the models."""

import os
import random
import re
import shutil
import subprocess
from collections import defaultdict
from decimal import Decimal
from types import SimpleNamespace

import duckdb
import pytest
from era_world import geocode, payment, write_world
from support import BIN, ROOT, bench, by, published

from housing_warehouse.build import build_state
from housing_warehouse.common.sql import records
from housing_warehouse.terminal.summary import before_sharing

LIMIT = 11
PAYEES = ("Tenant", "Landlord or Owner", "Utility / Home Energy Service Provider", "", "pooled", "Jane Doe")
TYPES = (*(f"Financial Assistance: {name}" for name in ("Rent", "Rental Arrears", "Utility/Home Energy Costs")), "NA")
NO_CATEGORY = {"", "pooled", "Jane Doe", "NA"}
STEMS = {"ERA1": "ERA1_final_report", "ERA2": "ERA2_Q4_23"}
BREAKDOWNS = {
    "era_tract_total": "tract_geoid",
    "era_county_assistance_type": "assistance_type",
    "era_county_payee_type": "payee_type",
    "era_county_program": "program",
}


def random_payments(seed):
    """Each of Ohio's 88 counties is a case of its own, with sizes around the limit and homes in several categories."""
    rng = random.Random(seed)
    for county in range(39001, 39177, 2):
        tracts = ["", *(f"{number:04}00" for number in range(1, rng.randint(2, 5)))]
        choices = {"tract_geoid": tracts, "payee_type": PAYEES, "assistance_type": TYPES, "program": list(STEMS)}
        weights = {name: [rng.random() ** 3 + 1e-9 for _ in values] for name, values in choices.items()}
        for home in range(1, rng.choice([10, 11, 12, 22, 23, rng.randint(1, 70), 60]) + 1):
            for _ in range(rng.randint(1, 3)):
                drawn = {name: rng.choices(values, weights[name])[0] for name, values in choices.items()}
                amount = Decimal(rng.randint(1, 10**8)) / 100
                yield {"county": str(county), "home": f"{home} C{county} St", "amount": amount, **drawn}


def write_payments(folder, rows):
    for program, stem in STEMS.items():
        own = {f"K{program}x{n}": row for n, row in enumerate(rows) if row["program"] == program}
        payments = [
            payment(
                row["home"],
                development_code=key,
                program=program,
                amount_of_payment=row["amount"],
                payee_type=row["payee_type"],
                type_of_assistance=row["assistance_type"],
            )
            for key, row in own.items()
        ]
        geocodes = [
            geocode(key, row["home"].upper(), curcnty=row["county"][2:], tract=row["tract_geoid"])
            for key, row in own.items()
        ]
        write_world(folder, payments, geocodes, stem)


def figures(rows):
    return sum(row["amount"] for row in rows), len({row["home"] for row in rows})


def grouped(rows, name):
    groups = defaultdict(list)
    for row in rows:
        groups[row[name]].append(row)
    return groups


@pytest.fixture(scope="module", params=[1, 2])
def world(request, tmp_path_factory):
    folder, rows = tmp_path_factory.mktemp("world"), list(random_payments(request.param))
    write_payments(folder, rows)
    with bench(folder, era_scope="own", era_amount_limit=10**7) as workbench:
        yield grouped(rows, "county"), workbench


@pytest.mark.xdist_group("breakdowns")
@pytest.mark.parametrize(("mart", "dimension"), BREAKDOWNS.items())
def test_a_breakdown_adds_up_hides_small_groups_and_pools_no_more_than_it_must(world, mart, dimension):
    counties, workbench = world
    totals = by(workbench.rows("era_county_total"), "county_geoid")
    built = grouped(workbench.rows(mart), "county_geoid")
    assert built.keys() == {county for county, rows in counties.items() if figures(rows)[1] >= LIMIT}
    complements = set()
    for county, parts in built.items():
        rows = counties[county]
        shown = {(part["sum_assistance_amount"], part["unique_assisted_addresses"]): part[dimension] for part in parts}
        assert sum(amount for amount, _ in shown) == totals[county]["sum_assistance_amount"] == figures(rows)[0]
        assert min(addresses for _, addresses in shown) >= LIMIT

        # A category is known by its dollars, so that its published name is not assumed.
        categories = {name: figures(group) for name, group in grouped(rows, dimension).items()}
        large = {name for name, (_, homes) in categories.items() if homes >= LIMIT and name not in NO_CATEGORY}
        alone = {name for name in large if shown.get(categories[name], "pooled") != "pooled"}
        pool = [row for row in rows if row[dimension] not in alone]
        assert len(parts) == len(alone) + bool(pool)
        assert not pool or shown[figures(pool)] == "pooled"

        small_homes = figures([row for row in rows if row[dimension] not in large])[1]
        assert len(large - alone) == (0 < small_homes < LIMIT)
        for name in large - alone:
            assert categories[name][1] == min(categories[other][1] for other in large)
        complements.add(len(large - alone))
    assert complements == {0, 1}


@pytest.mark.xdist_group("breakdowns")
def test_a_breakdown_of_only_some_payments_is_refused(world):
    _, workbench = world
    query = """with tenants as (from {{ ref('era_counted_payments') }} where payment_id % 9 > 0)
        from {{ pool_small_groups('program', 'tenants') }}"""
    with pytest.raises(duckdb.Error, match="needs each row of era_counted_payments"):
        workbench.connection.execute(workbench.render(query)).fetchall()


@pytest.mark.xdist_group("breakdowns")
def test_a_breakdown_needs_only_the_county_the_address_and_the_amount(world):
    _, workbench = world
    query = """with few as (select county_geoid, address_key, amount, program from {{ ref('era_counted_payments') }})
        from {{ pool_small_groups('program', 'few') }} order by all"""
    expected = [tuple(row.values()) for row in workbench.rows("era_county_program")]
    assert workbench.connection.execute(workbench.render(query)).fetchall() == expected


SPOILERS = {
    "too few addresses": "update {} set unique_assisted_addresses = 10",
    "hides their count": "update {} set unique_assisted_addresses = null",
    "do not add up": "update {} set sum_assistance_amount = sum_assistance_amount + 0.01",
    "do not fit": "update {} set unique_assisted_addresses = 1000000",
    "but no rows": "delete from {}",
    "no published total": "update aggregate.era_published_cells set is_suppressed = true",
    "repeated": "create or replace table {0} as from {0} union all from {0}",
}


def test_the_generic_test_fails_for_each_fault(demo, tmp_path):
    (compiled,) = (demo / "private/dbt/compiled").rglob("is_safe_breakdown_era_tract_total*.sql")
    with duckdb.connect(shutil.copy(demo / "private/working.duckdb", tmp_path)) as connection:
        assert connection.execute(compiled.read_text()).fetchall() == []
        for fault, spoiler in SPOILERS.items():
            connection.begin()
            connection.execute(spoiler.format("marts.era_tract_total"))
            found = connection.execute(compiled.read_text()).fetchall()
            assert found and all(fault in text for _, text in found), fault
            connection.rollback()


def test_the_demo_has_breakdowns_and_no_unprotected_mart(demo):
    for mart, dimension in BREAKDOWNS.items():
        rows = published(demo, mart)
        assert 0 < sum(row[dimension] == "pooled" for row in rows) < 0.6 * len(rows), mart
    assert published(demo, "from marts.era_disclosure_risks where row_key = 'every row'") == []


CARELESS = {
    "by_ref": "select county_geoid, sum(amount) as dollars from {{ ref('era_counted_payments') }} group by all",
    "by_schema": "select county_geoid, sum(amount) as dollars from aggregate.era_counted_payments group by all",
    "from_a_safe_mart": "select county_geoid from {{ ref('era_tract_total') }}",
}


def test_an_analyst_adds_a_breakdown_by_the_docs_and_a_careless_mart_is_named(demo, tmp_path):
    project, private = tmp_path / "project", tmp_path / "out/private"
    for name in ("models", "macros", "seeds", "tests/dbt"):
        shutil.copytree(ROOT / name, project / name)
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, project)
    private.mkdir(parents=True)
    shutil.copy(demo / "private/working.duckdb", private)

    recipe = (ROOT / "docs/changing.md").read_text().split("## Add a breakdown")[1].split("\n## ")[0]
    for path, text in re.findall(r"as `(models/\S+)`:\s+```\w+\n(.*?)```", recipe, re.DOTALL):
        (project / path).write_text(text)
    (mart,) = re.findall(r"(?m)^dbt build --select (\w+)$", recipe)
    for name, query in CARELESS.items():
        (project / f"models/marts/era/{name}.sql").write_text("{{ config(contract={'enforced': false}) }}\n" + query)
    result = subprocess.run(
        [BIN / "dbt", "build", "--select", mart, *CARELESS],
        cwd=project,
        env={**os.environ, "HOUSING_OUT": str(private.parent)},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0 and re.search(f"PASS is_safe_breakdown_{mart}", result.stdout), result.stdout

    with duckdb.connect(private / "working.duckdb", read_only=True) as connection:
        sizes = {row["payment_size"] for row in records(connection, f"from marts.{mart}")}
        risks = records(connection, "from marts.era_disclosure_risks where row_key = 'every row' order by all")
        (notice,) = records(connection, "from marts.build_notices where method_name = 'Sharing'")
        (warned,) = before_sharing(SimpleNamespace(labels=[], notices=build_state.notices(connection)))
    assert sizes == {"under $1,000", "$1,000 or more", "pooled"}
    assert [(row["mart_name"], row["is_protected"]) for row in risks] == [("by_ref", False), ("by_schema", False)]
    assert ": by_ref, by_schema." in notice["message"] and notice["message"] in result.stdout
    assert notice["message"] in warned
