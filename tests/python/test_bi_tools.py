"""The marts as a BI tool reads them."""

import json
import shutil

import pytest
import shapely
import sqlalchemy as sa
from support import by, published, run_here

DIMENSIONS = {"dim_county": "county_geoid", "dim_state": "state_fips", "dim_month": "month_start"}


@pytest.mark.parametrize("database", ["duckdb", "postgresql"])
def test_sqlalchemy_joins_a_fact_to_each_dimension(demo, url, tmp_path, database):
    """Superset reads either database so."""
    path = shutil.copy(demo / "housing.duckdb", tmp_path)
    if database == "duckdb":
        engine = sa.create_engine(f"duckdb:///{path}", connect_args={"read_only": True})
    else:
        assert run_here("publish", "--out", tmp_path, "--postgres", url).returncode == 0
        engine = sa.create_engine(url.replace("postgresql://", "postgresql+psycopg://"))
    assert {"county_month_profile", "dim_grantee", *DIMENSIONS} <= set(sa.inspect(engine).get_table_names("marts"))

    def table(name, *columns):
        return sa.table(name, *map(sa.column, columns), schema="marts")

    joins = [("county_month_profile", "era_amount", *each) for each in DIMENSIONS.items()]
    with engine.connect() as connection:
        for name, figure, other, key in [
            *joins,
            ("era_treasury_spending", "assistance_amount", "dim_grantee", "grantee_id"),
        ]:
            fact, dimension = table(name, key, figure), table(other, key)
            query = sa.select(sa.func.count(), sa.func.sum(fact.c[figure])).join(
                dimension, fact.c[key] == dimension.c[key]
            )
            (whole,) = published(demo, f"select count(*) as n, sum({figure}) as total from marts.{name}")
            assert connection.execute(query).one() == (whole["n"], whole["total"]) and whole["total"], other
    engine.dispose()


def test_each_county_has_a_point_within_its_outline(demo):
    features = json.loads((demo / "exports/counties.geojson").read_text())["features"]
    outlines = {each["properties"]["county_geoid"]: shapely.geometry.shape(each["geometry"]) for each in features}
    counties = by(published(demo, "dim_county"), "county_geoid")
    # Valdez-Cordova was split after the outlines were drawn, and stands for its two parts.
    assert counties.keys() - outlines.keys() == {"02063", "02066"} and outlines.keys() - counties.keys() == {"02261"}
    assert len(features) == len(outlines)
    (whole,) = (each["properties"] for each in features if each["id"] == "02261")
    assert list(whole.values()) == ["02261", "Valdez-Cordova Census Area", "02", "AK"]
    outlines["02063"] = outlines["02066"] = outlines.pop("02261")
    assert all(county["latitude"] and county["longitude"] for county in counties.values())
    for code, outline in outlines.items():
        point = shapely.Point(counties[code]["longitude"], counties[code]["latitude"])
        assert outline.is_valid and outline.area and outline.distance(point) < 0.02, code
    # Charlottesville is a hole in Albemarle County.
    assert not outlines["51003"].contains(outlines["51540"].representative_point())
