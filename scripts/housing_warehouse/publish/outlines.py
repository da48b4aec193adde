"""County and state outlines: the Census Bureau's 2016 cartographic files from the plotly-geo package, simplified."""

import json
from collections.abc import Collection
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

import numpy as np
import shapefile
import shapely

from housing_warehouse.common.project_files import COUNTY_LIST
from housing_warehouse.common.sql import Connection, file_literal, records

#: An outline may stray by this share of its state's size, which is about a pixel when the state fills a map.
TOLERANCE_SHARE = 1 / 500
LARGEST_TOLERANCE_DEGREES = 0.02
STEPS_PER_DEGREE = 1000


def as_steps(states: Collection[str]) -> dict[str, list[list[int]]]:
    """Those states and their counties. A ring is its first point in steps, then the move to each next one."""
    return {
        geoid: [np.diff(ring[:-1], axis=0, prepend=0).ravel().tolist() for ring in rings]
        for geoid, rings in sorted(_outlines().items())
        if geoid[:2] in states
    }


def write_geojson(connection: Connection, path: Path) -> None:
    """Every outline of 2016, so that a map has no hole.

    A county that was split since then is there under its old code, which dim_county lacks. Its parts have no outline.
    """
    query = f"""
        with retired as (
            select statefp || countyfp as county_geoid, min(name) as county_name, statefp as state_fips
            from read_csv({file_literal(COUNTY_LIST)}, header = true, delim = ',', all_varchar = true)
            where county_geoid not in (select current.county_geoid from marts.dim_county as current)
            group by all
        )
        select county_geoid, county_name, state_fips, state_code from marts.dim_county
        union
        select retired.*, state_code from retired join marts.dim_county using (state_fips)
        order by all"""
    counties = [county for county in records(connection, query) if county["county_geoid"] in _outlines()]
    outlines = [_outlines()[county["county_geoid"]] for county in counties]
    points = [ring for outline in outlines for ring in outline]
    rings: Any = shapely.linearrings(np.concatenate(points) / STEPS_PER_DEGREE, indices=_owners(points))
    owners = _owners(outlines)
    # In a shapefile, a hole runs counterclockwise, and follows the ring that holds it.
    is_shell = ~shapely.is_ccw(rings) | (np.diff(owners, prepend=-1) > 0)
    polygons: Any = shapely.polygons(rings, indices=np.cumsum(is_shell) - 1)
    whole: Any = shapely.multipolygons(polygons, indices=owners[is_shell])
    is_broken = ~shapely.is_valid(whole)
    whole[is_broken] = shapely.make_valid(whole[is_broken], method="structure", keep_collapsed=False)
    features = ",\n".join(
        f'{{"type":"Feature","id":"{county["county_geoid"]}","properties":{json.dumps(county)},"geometry":{shape}}}'
        for county, shape in zip(counties, shapely.to_geojson(shapely.orient_polygons(whole)), strict=True)
    )
    path.write_text(f'{{"type":"FeatureCollection","features":[\n{features}\n]}}\n', encoding="utf-8")


def _owners(groups: Collection[Collection[Any]]) -> np.ndarray:
    """For each member of each group, the group's number."""
    return np.repeat(np.arange(len(groups)), [len(group) for group in groups])


@cache
def _outlines() -> dict[str, list[np.ndarray]]:
    """Closed rings, in steps, by FIPS code. Islands too small to see are left out, but never an area's largest part."""
    geoids, parts = [], []
    tolerances: dict[str, float] = {}
    for level in ("state", "county"):
        source = resources.files("_plotly_geo") / "package_data" / f"cb_2016_us_{level}_500k.shp"
        with shapefile.Reader(str(source), encoding="latin-1") as reader:
            for (geoid,), shape in zip(reader.records(fields=["GEOID"]), reader.iterShapes(), strict=True):
                west, south, east, north = shape.bbox
                size = max(east - west, north - south)
                tolerances.setdefault(geoid[:2], min(size * TOLERANCE_SHARE, LARGEST_TOLERANCE_DEGREES))
                geoids.append(geoid)
                parts.append(np.split(np.array(shape.points), shape.parts[1:]))
    points, owners = [ring for rings in parts for ring in rings], _owners(parts)
    rings: Any = shapely.linearrings(np.concatenate(points), indices=_owners(points))
    areas = shapely.area(shapely.polygons(rings))
    tolerance = np.array([tolerances[geoid[:2]] for geoid in geoids])[owners]
    largest = np.maximum.reduceat(areas, np.flatnonzero(np.diff(owners, prepend=-1)))[owners]
    # A hole stays, or a county would cover the city within it.
    is_seen = (areas >= np.minimum(largest, (4 * tolerance) ** 2)) | shapely.is_ccw(rings)
    simple = shapely.simplify(rings[is_seen], np.minimum(tolerance, areas**0.5 / 8)[is_seen], preserve_topology=False)
    steps = np.rint(shapely.get_coordinates(simple) * STEPS_PER_DEGREE).astype(int)
    found: dict[str, list[np.ndarray]] = {}
    for owner, ring in zip(
        owners[is_seen], np.split(steps, np.cumsum(shapely.get_num_coordinates(simple))[:-1]), strict=True
    ):
        if len(ring) > 3:
            found.setdefault(geoids[owner], []).append(ring)
    return found
