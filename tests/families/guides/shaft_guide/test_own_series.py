"""A user's bushings, sets and shafts take the path of the shipped ones."""

import csv
import math

import pytest

from linear_cad import Environment, Force, InputWarning, Motion, check, part, use_own_tables
from linear_cad.catalog.library import SHIPPED, catalogues
from linear_cad.families import registry
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.output.pages.report import report_html
from linear_cad.workflows.check import arrange
from tests.families.guides.shaft_guide.support import levels_by_code
from tests.support import make_axis

KINDS = ("bushing", "linear-set", "shaft", "supported-shaft", "end-block", "dimensions")
SHORT = Motion(stroke_mm=100, speed_m_s=0.2, acceleration_m_s2=1)


@pytest.fixture
def own(tmp_path):
    def write(**files):
        for name, text in files.items():
            (tmp_path / f"{name.replace('_', '-')}.csv").write_text(text, encoding="utf-8")
        use_own_tables(tmp_path)
        return tmp_path

    return write


def rated(code, newtons=(0, 0, -40), **more):
    return check(make_axis(code, force=[Force(newtons=newtons)], **{"motion": SHORT} | more))


def ordered(result):
    return [code.partition(",")[0].partition(" /")[0] for _, code in arrange(result).order_set()]


def test_a_copy_of_a_shipped_row_of_every_table_changes_nothing(own):
    files = {}
    before = {}
    family = registry.family("shaft-guide")
    for catalogue in (each for each in catalogues(SHIPPED) if each.family == family.name):
        for table in map(catalogue.read, catalogue.table_paths()):
            if table.kind in (*KINDS, "grooved-shaft", "support-rail"):
                lines = table.path.read_text(encoding="utf-8").splitlines()
                heading, *rows = (line for line in lines if not line.startswith("#"))
                files[table.name] = f"{heading}\n{rows[0]}\n"
                if table.kind != "dimensions":
                    number = next(csv.reader(rows))[0]
                    before[number] = family.example(family.variants[number])
    own(**files)
    family = registry.family("shaft-guide")
    assert list(family.cross_check()) == list(family.tables.faults) == []
    for number, shipped in before.items():
        copy = family.example(family.variants[number])
        assert copy.recipe.bodies == shipped.recipe.bodies
        assert [*map(float, copy.ratings.values())] == [*map(float, shipped.ratings.values())]


def test_a_stored_series_without_facts_runs_on_the_plainest_parts_of_its_range(own):
    own(
        XB="# like: R0658\n"
        "part_number,d,dimensions,range,form,tandem,seals,corrosion_resistant,C,C0,rating_basis\n"
        "XB12,12,XB-dimensions,compact,closed,no,none,no,600,490,min\n",
        XB_dimensions="# like: R0658-dimensions\nd,D,C,rows\n12,19,28,5\n",
    )
    assert ordered(rated("XB12")) == ["XB12", "R1000 012 00", "R1058 012 00"]


def test_one_file_with_only_what_is_printed(own):
    own(
        XB="# like: R0658\npart_number,d,D,length,C,C0\nXB12,12,19,28,600,490\n",
        XO="# like: R0671\npart_number,d,D,length,C,C0\nXO20,20,32,45,900,700\n",
        XS="# like: SC\n# runs on: R1000\n# end blocks: XK\n# speed: 3 m/s\n# temperature max: 60\n"
        "part_number,d,H,length,width,height,across,along,thread,C,C0\n"
        "XS12,12,15,36,42,28,30,26,M5,500,700\n",
        XK="# like: SK\npart_number,d,H,length,width,across,through\nXK12,12,23,14,42,32,5.5\n",
    )
    closed = rated("XB12")
    assert (closed.verdict, closed.life_km) == ("pass", pytest.approx(60**3 * 100))
    assert levels_by_code(closed)["direction-presumed"] == "warning"
    assert part("XO20").dimensions["gap"].origin == "assumed"
    assert levels_by_code(rated("XO20", (0, 0, 1000)))["factor-unknown"] == "unverified"
    fast = Motion(stroke_mm=200, speed_m_s=2.5)
    housed = rated("XS12", motion=fast, environment=Environment(temperature_c=70))
    assert (housed.status("speed"), housed.status("temperature")) == ("holds", "fails")
    assert ordered(housed) == ["XS12", "R1000 012 00", "XK12"]
    assert len(arrange(housed).mounting.drill_patterns) == 2
    assert all(part(code).drawing for code in ("XB12", "XO20", "XS12", "XK12"))


def test_without_ratings_there_is_a_model_and_no_verdict(own):
    own(XB="# like: LM\npart_number,d,D,length\nXB12,12,19,28\n")
    result = rated("XB12")
    assert part("XB12").recipe.bodies
    assert (result.verdict, math.isnan(result.life_km)) == ("unverified", True)
    assert result.to_json()["life_km"] is None
    assert "reach: unknown." in report_html(result, [])


FAULTS = {
    "R0658\npart_number,d,C,C0\nX0,12,600,490": "D, length are missing",
    "LMK\npart_number,D\nX1,21": "d, length, flange, circle, S, thickness are missing",
    "R1035\npart_number,d\nX2,12": "dimensions is missing",
    "SBR\npart_number,d\nX3,12": "shaft, axis, width, E, T, through are missing",
    "LM\npart_number,d,D,length,seals\nX4,12,19,28,UU": "seals is 'UU'. Write one of: none, one",
    "R0658\npart_number,d,dimensions,D\nX5,12,R0658-dimensions,20": "its dimensions are those of",
}


def test_each_fault_is_named_and_blocks_no_other_series(own):
    own(**{f"X{index}": f"# like: {text}" for index, text in enumerate(FAULTS)})
    with pytest.warns(InputWarning) as caught:
        registry.family("shaft-guide")
    found = sorted(str(each.message).partition("row 3: ")[::2] for each in caught)
    for (_, message), start in zip(found, FAULTS.values(), strict=True):
        assert message.startswith(start)
    offered = {
        each.order_codes[0]
        for size in registry.guide("shaft-guide").sizes(Duty(make_axis()))
        for each in size.candidates()
    }
    assert "LM12UU" in offered
    assert "X0" not in offered
