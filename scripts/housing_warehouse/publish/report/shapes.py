"""County outlines: the Census Bureau's 2016 cartographic file from the plotly-geo package, simplified."""

import hashlib
import json
from importlib import resources
from pathlib import Path

TOLERANCE_DEGREES = 0.012
SMALLEST_ISLAND = 0.004

#: County code to its polygons. A polygon is a list of rings, and a ring is hundredths of a degree: x, y, x, y, ...
Shapes = dict[str, list[list[list[int]]]]


def county_shapes(cache: Path) -> Shapes:
    """Simplifying takes seconds, so the result is kept."""
    path = cache / f"shapes-{hashlib.sha256(Path(__file__).read_bytes()).hexdigest()[:12]}.json"
    if not path.exists():
        partial = path.with_suffix(".partial")
        partial.write_text(json.dumps(_simplified()), encoding="utf-8")
        partial.replace(path)
    return dict(json.loads(path.read_text(encoding="utf-8")))


def _simplified() -> Shapes:
    import numpy as np
    import shapefile
    import shapely

    shapes: Shapes = {}
    source = resources.files("_plotly_geo") / "package_data" / "cb_2016_us_county_500k.shp"
    with shapefile.Reader(str(source), encoding="latin-1") as reader:
        for record in reader.iterShapeRecords(fields=["GEOID"]):
            parts = sorted(shapely.get_parts(shapely.geometry.shape(record.shape)), key=lambda part: -part.area)
            kept = [parts[0], *(part for part in parts[1:] if part.area > SMALLEST_ISLAND)]
            # Snapping keeps polygons valid, and the map's projection needs their outer rings clockwise.
            snapped = shapely.set_precision(shapely.simplify(kept, TOLERANCE_DEGREES), 0.01)
            polygons = shapely.orient_polygons(shapely.get_parts(snapped), exterior_cw=True)
            shapes[record.record["GEOID"]] = [
                [
                    np.rint(100 * shapely.get_coordinates(ring)).astype(int).ravel().tolist()
                    for ring in shapely.get_rings(polygon)
                ]
                for polygon in polygons
                if not polygon.is_empty
            ]
    return shapes
