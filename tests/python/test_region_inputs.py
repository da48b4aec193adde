"""Files of regions, as people type them."""

import pytest
from support import bench, messages

HEADER = "region_set,region,county_geoid\n"


def members(workbench):
    return [(row["region"], row["county_geoid"]) for row in workbench.rows("region_counties")]


def test_codes_and_names_as_people_type_them(tmp_path):
    """The fourth column is the one that people add, and must not make the file pass for the export of that name."""
    rows = [
        "a,NA,1001,",
        "a,NA,01001,",
        "a, NA ,1003.0,",
        "a,<b>=1+1,0500000US13121,",
        "a,01001,'01005,",
        'a,"it\'s {{ 1 }}, ""x""",46113,',
    ]
    (tmp_path / "region_counties.csv").write_text("Region Set,Region,County GEOID,county_name\n" + "\n".join(rows))
    with bench(tmp_path) as workbench:
        assert workbench.rows("region_input_notices") == []
        assert members(workbench) == [
            ("01001", "01005"),
            ("<b>=1+1", "13121"),
            ("NA", "01001"),
            ("NA", "01003"),
            ('it\'s {{ 1 }}, "x"', "46102"),
        ]


@pytest.mark.parametrize(
    ("condition", "severity", "rows", "words"),
    [
        ("regions.known", "warning", "a,N,01001\na,N,13999\na,N,Fulton", "no figures: 13999, Fulton."),
        ("regions.known", "error", "\n".join(f"a,N,{code}" for code in range(1, 60, 2)), "00001, 00003"),
        ("regions.once", "warning", "a,N,1001\na,S,01001\nb,E,01001", "set a, more than one region has 1 of the"),
        ("regions.once", "warning", "a,N,46113\na,S,46102", "46102 (N and S)"),
        ("regions.planning", "warning", "a,N,9110", "planning region (09110)"),
        ("regions.connecticut", "warning", "a,N,09110\na,S,09003", "counted twice"),
        ("regions.current", "warning", "a,N,02261", "02261 was split into 02063 and 02066"),
        ("regions.filled", "warning", "a,N,01001\na,,01003\na,N,", "2 rows with no set, region or county"),
        ("regions.spelling", "warning", "a,North,01001\na,north,01003", "a: North; a: north"),
    ],
)
def test_what_is_wrong_is_named(tmp_path, condition, severity, rows, words):
    (tmp_path / "mine.csv").write_text(HEADER + rows)
    with bench(tmp_path) as workbench:
        (found,) = (row for row in workbench.rows("region_input_notices") if row["condition"] == condition)
    assert (found["severity"], found["file_name"]) == (severity, "mine.csv") and words in found["message"]


@pytest.mark.condition("regions.metro")
def test_a_set_of_ones_own_replaces_the_metro_areas(tmp_path):
    header = "CBSA Code,Metropolitan Division Code,CBSA Title,Metropolitan/Micropolitan Statistical Area"
    area = '33860,,"M, AL",Metropolitan Statistical Area,01,001'
    (tmp_path / "list1.csv").write_text(f"{header},FIPS State Code,FIPS County Code\n{area}\n")
    with bench(tmp_path) as workbench:
        assert members(workbench) == [("M, AL", "01001")]
    (tmp_path / "mine.csv").write_text(HEADER + "metro,Ours,01001")
    with bench(tmp_path) as workbench:
        assert members(workbench) == [("Ours", "01001")]
        assert "mine.csv: its set metro takes the place" in messages(workbench, "region_input_notices", "warning")
