import io

import pytest

from bms.bridges.specs.sections import SlabStrip
from bms.core.tables import TableError, write_xlsx
from bms.exchange.bridge_file import read_bridge_file
from reliability.laboratory.maps import potential_map
from reliability.laboratory.options import MapOptions, ResultOptions
from reliability.laboratory.results import read_results
from reliability.laboratory.services import map_file
from tests.support import ROOT, STRIP

MIDSPAN, SUPPORT = SlabStrip(**STRIP), SlabStrip(**STRIP | {"name": "support"})
GRID = ",B,D,F\n2,-542,-480,-190\n4,-350,,-200\n"
GRID_POINTS = [(2, 2, -542), (4, 2, -480), (6, 2, -190), (2, 4, -350), (6, 4, -200)]


def read(text, sections=(MIDSPAN,), **options):
    content = text.encode() if isinstance(text, str) else text
    return read_results(content, ResultOptions(**options), sections, ("B1", "Mill Lane"))


def fields_of(results, *names):
    assert results.problems == []
    return [tuple(getattr(each, name, None) for name in names) for each in results.measurements]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Cover (in)", "1.5", {"kind": "cover", "value": 38.1}),
        ("cover_cm", "4.2", {"value": 42}),
        ("Concrete cover", "2.0 in", {"value": 50.8}),
        ("Depth of carbonation [mm]", "<1", {"kind": "carbonation", "value": 0.5}),
        ("Potential (V vs SCE)", "-0.28", {"value": -280, "against_copper_sulphate": -355}),
        ("Ecorr mV Ag/AgCl", "-100", {"electrode": "silver_chloride"}),
        ("Half-cell potential (mV, Cu/CuSO4)", "−410", {"electrode": "copper_sulphate"}),
        ("icorr (µA/cm²)", "0.8", {"kind": "corrosion_rate", "value": 0.8}),
        ("Corrosion current (mA/m2)", "12", {"value": 1.2}),
        ("Corrosion rate (mA/ft²)", "1", {"value": 1.076}),
        ("Corrosion rate (μm/year)", "11.6", {"value": 1}),
        ("Corrosion rate (mpy)", "1", {"value": 25.4 / 11.6}),
        ("Remaining bar diameter (mm)", "22.5", {"kind": "bar_diameter", "value": 22.5}),
        ("Compressive strength (psi)", "5000", {"value": 34.47, "specimen": "cube"}),
        ("Cylinder strength N/mm²", "38", {"value": 38, "specimen": "cylinder"}),
        ("Crack width (mils)", "10", {"kind": "crack_width", "value": 0.254}),
        ("Visible corrosion", "No", {"kind": "visual", "indicated": False}),
        ("Cl (% by weight of concrete)", "0.05", {"unit": "percent_concrete", "depth": 20}),
        ("% Cl", "0.4% of binder", {"unit": "percent_cement", "value": 0.4}),
        ("Chloride (lb/yd³)", "1.2", {"unit": "lb_per_yd3", "value": 1.2}),
        ("Chloride (mg/kg)", "350", {"unit": "ppm", "value": 350}),
    ],
)
def test_each_test_is_read_in_the_units_that_laboratories_use(heading, cell, expected):
    (found,) = fields_of(read(f'Depth (mm),"{heading}"\n20,{cell}'), *expected)
    assert list(found) == [
        value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-3)
        for value in expected.values()
    ]


def test_a_row_for_each_result_with_its_own_unit():
    results = read(
        "Section,Test,Value,Unit,Depth (mm)\nMIDSPAN,Cover,1.5,in,\n,Chloride,3,kg/m3,25\n"
        "support,Half-cell potential,-0.3,V SCE,\nsupport,pH,12,,\nsupport,Visual,yes,,",
        (MIDSPAN, SUPPORT),
    )
    assert fields_of(results, "section", "kind", "value", "electrode") == [
        ("midspan", "cover", 38.1, None),
        ("midspan", "chloride", 3, None),
        ("support", "half_cell", -300, "calomel"),
        ("support", "visual", None, None),
    ]
    assert "'pH' were left out" in " ".join(results.notes)


def test_a_cover_repeated_beside_each_slice_is_one_reading():
    text = "Core,Depth (mm),Cl (ppm),Cover (mm)\nA,5,900,40\nA,15,400,40\nB,5,800,40"
    assert fields_of(read(text), "kind").count(("cover",)) == 2
    assert len(read("Core,Cover (mm)\nA,40\nA,40").results) == 2


def test_one_result_in_two_units_is_read_once():
    text = "Depth (mm),Cl (% concrete),Cl (% cement)\n20,0.06,0.4"
    assert fields_of(read(text), "value") == [(0.06,)]
    assert fields_of(read(text, chloride_unit="percent_cement"), "value") == [(0.4,)]


def test_the_diameter_of_a_core_is_not_taken_for_a_bars():
    results = read("Core,Diameter (mm),Strength (MPa)\n1,25,41")
    assert fields_of(results, "kind") == [("core_strength",)]
    assert "Columns that were not read: 'Diameter (mm)'." in results.notes
    assert fields_of(read("Diameter (mm)\n24", kind="bar_diameter"), "value") == [(24,)]


def test_only_this_bridges_rows_are_taken():
    text = "Bridge,Cover (mm)\nmill lane,40\nOther,spoilt\nOther,55"
    assert fields_of(read(text), "value") == [(40,)]
    assert fields_of(read("Bridge,Cover (mm)\nX,40\nY,55", bridge_name="Y"), "value") == [(55,)]


def test_a_girders_results_have_a_range_and_faces():
    (girder,) = read_bridge_file(ROOT / "examples/box-girder.json").record.sections
    text = "From,To,Faces,Visible corrosion,Half-cell indicated\n0,10,deck + left web,no,yes"
    assert fields_of(read(text, (girder,)), "kind", "start", "end", "faces", "indicated") == [
        ("girder_visual", 0, 10, ("deck", "left_web"), False),
        ("girder_half_cell", 0, 10, ("deck", "left_web"), True),
    ]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("Cover (mm)\n40\n490", "Line 3, column 'Cover (mm)': 490.0 is outside the range"),
        ("Strength\n5000", "Check the unit"),
        ("Potential\n-0.35", "looks like volts"),
        ("Bar diameter (mm)\n40", "far thicker than the 25 mm bars"),
        ("Section,Cover\npier,40\npier,41", "no cross-section 'pier'. It has 'midspan'."),
        ("Layer,Cover\ntop,40", "has no layer 'top'"),
        ("Depth (mm),Cl (ppm)\n,300", "depth: This value is required"),
    ],
)
def test_a_value_that_cannot_be_right_is_a_problem_at_its_line(text, problem):
    (found,) = read(text).problems
    assert problem in found


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("Depth (mm),Chloride (%)\n20,0.4", {}, "Say which unit"),
        ("Depth (mm),Chloride (%)\n20,0.4", {"chloride_unit": "ppm"}, "is a percentage"),
        ("Cover\n1.5\n2", {}, "too small for mm"),
        ("Potential (mV)\n350\n420", {}, "minus sign"),
        ("Potential (mV)\n-350\n-420", {"sign_omitted": True}, "do have their minus sign"),
        ("Potential,Electrode\n-350,zinc", {}, "'zinc' is not one of"),
        ("Visible corrosion\nperhaps", {}, "neither yes nor no"),
        ("Bridge,Cover\nX,40", {}, "about 'X'. Say which"),
        (",2,6,4\n1,-400,-410,-420\n2,-380,-300,-310", {}, "labels of a grid"),
        ("a,b\n1,2\n3,4\n5,6", {}, "no column of results"),
        ("x,y,z\n1,1,-400\n2,1,-380", {"kind": "half_cell"}, "Nor is it a grid"),
        (",A,B\n1,-400,wet\n2,-380,-300\n3,-1,-2", {}, "Line 2, column 'B': 'wet' is not"),
        (",A,B\n1,-400,-410\n1,-380,-300", {"kind": "half_cell"}, "labels of a grid's rows"),
    ],
)
def test_what_cannot_be_told_from_the_file_is_asked_for(text, options, message):
    with pytest.raises(TableError, match=message):
        read(text, **options)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (GRID, {}),
        ("Deck survey\n\n" + GRID + "\nTaken after rain", {}),
        ("Potential (mV)" + GRID, {}),
        (GRID.replace("B,D,F", "2,4,6"), {}),
        (GRID.replace("F\n", "F\n,mV,mV,mV\n"), {}),
        (GRID.replace("-", ""), {"sign_omitted": True}),
        (";2;4;6\n2;-0,542;-0,48;-0,19\n4;-0,35;;-0,2", {}),
        ("-542,-480,-190\n-350,,-200", {"grid_step": 2}),
        ("A,B,C\n-542,-480,-190\n-350,,-200", {"grid_step": 2}),
        ("1,-542,-480,-190\n2,-350,,-200", {"grid_step": 2}),
        ("x (m),y (m),potential\n" + "\n".join(f"{x},{y},{v}" for x, y, v in GRID_POINTS), {}),
    ],
)
def test_a_grid_is_the_same_however_it_is_labelled(text, options):
    assert fields_of(read(text, **options), "x", "y", "value") == GRID_POINTS


def test_the_electrode_is_the_files_then_the_users_then_assumed_with_a_note():
    assert fields_of(read("mV SCE" + GRID, electrode="silver_chloride"), "electrode")[0] == (
        "calomel",
    )
    assert fields_of(read(GRID, electrode="calomel"), "electrode")[0] == ("calomel",)
    assert "copper sulphate was assumed" in " ".join(read(GRID).notes)


def test_each_grid_of_a_workbook_needs_its_own_section():
    def workbook(*names):
        file = io.BytesIO()
        write_xlsx(
            file, {name: (["", "A", "B"], [[1, -1e2, -2e2], [2, -3e2, -4e2]]) for name in names}
        )
        return file.getvalue()

    both = (MIDSPAN, SUPPORT)
    named = fields_of(read(workbook("Midspan", "support"), both), "section")
    assert named == [("midspan",)] * 4 + [("support",)] * 4
    assert "2 grids" in read(workbook("a", "b"), both, section="support").problems[0]
    chosen = read(workbook("a", "b"), both, section="support", sheet="b")
    assert fields_of(chosen, "section") == [("support",)] * 4


def test_a_map_is_against_copper_sulphate_and_leaves_gaps_empty():
    (survey,), _ = map_file(GRID.encode(), MapOptions(electrode="calomel"))
    summary = survey.as_json()
    assert [summary[key] for key in ("corroding", "uncertain", "passive")] == [3, 2, 0]
    assert potential_map(survey)["data"][0]["z"] == [[-617, -555, -265], [-425, None, -275]]


def test_scattered_readings_are_drawn_as_points():
    rows = "\n".join(f"{n},{n * n},-300" for n in range(6))
    (survey,), _ = map_file(f"x,y,potential\n{rows}".encode(), MapOptions())
    assert potential_map(survey)["data"][0]["type"] == "scatter"


def test_the_laboratory_slabs(reference_data):
    content = (reference_data / "other/half-cell-grids.xls").read_bytes()
    surveys, _ = map_file(content, MapOptions(grid_step=0.0254))
    assert [(each.name, len(each.readings)) for each in surveys] == [
        (f"SLAB{number}", 29 * 9) for number in range(1, 9)
    ]
    first, last = surveys[0].readings[0], surveys[7].readings[-1]
    assert (first.x, first.y, first.value) == (0.0508, 0.0508, -542)
    assert (last.x, last.y, last.value) == (0.4572, 1.4732, -202)
