"""County and state outlines: the Census Bureau's 2016 cartographic files from the plotly-geo package, simplified."""

from collections.abc import Collection
from importlib import resources

import numpy as np
import shapefile
import shapely

#: An outline may stray by this share of its state's size, which is about a pixel when the state fills a map.
TOLERANCE_SHARE = 1 / 500
LARGEST_TOLERANCE_DEGREES = 0.02
STEPS_PER_DEGREE = 1000

#: Each ring is a longitude and a latitude in thousandths of a degree, then the step to each further point.
Rings = list[list[int]]


def outlines(states: Collection[str]) -> dict[str, Rings]:
    """Those states and their counties, by FIPS code."""
    found: dict[str, Rings] = {}
    tolerances: dict[str, float] = {}
    for level in ("state", "county"):
        source = resources.files("_plotly_geo") / "package_data" / f"cb_2016_us_{level}_500k.shp"
        with shapefile.Reader(str(source), encoding="latin-1") as reader:
            for number, (geoid,) in enumerate(reader.records(fields=["GEOID"])):
                if geoid[:2] in states:
                    shape = reader.shape(number)
                    if level == "state":
                        west, south, east, north = shape.bbox
                        size = max(east - west, north - south)
                        tolerances[geoid] = min(size * TOLERANCE_SHARE, LARGEST_TOLERANCE_DEGREES)
                    found[geoid] = _rings(shape, tolerances[geoid[:2]])
    return dict(sorted(found.items()))


def _rings(shape: shapefile.Shape, tolerance: float) -> Rings:
    """Islands too small to see are left out, but never an area's largest part."""
    parts = [shapely.Polygon(points) for points in np.split(np.array(shape.points), shape.parts[1:])]
    largest = max(part.area for part in parts)
    rings = []
    for part in parts:
        if part.area >= min(largest, (4 * tolerance) ** 2):
            line = shapely.simplify(part.exterior, min(tolerance, part.area**0.5 / 8), preserve_topology=False)
            points = np.rint(shapely.get_coordinates(line)[:-1] * STEPS_PER_DEGREE).astype(int)
            rings.append(np.diff(points, axis=0, prepend=0).ravel().tolist())
    return rings
