"""How exactly a screw drive holds its place: stiffness, natural frequency, lead error and play."""

from functools import lru_cache

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.drives.resonance import add_stiffness
from linear_cad.families.drives.screw.family import Screws
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.rating import formulas
from linear_cad.families.drives.screw.specs import lead_error_um, nut_spec
from linear_cad.mechanics.verdict.drive_rating import DriveRating

_LEAST_LOAD_N = 1  # at which a nut's stiffness is taken, since it has none without load


def add_accuracy(rating: DriveRating, plan: Plan) -> None:
    """Records in `rating` how far the drive of `plan` gives way, and its errors of position."""
    _add_stiffness(rating, plan)
    nut = plan.nut
    error_um = lead_error_um(plan.family, nut.accuracy, rating.duty.stroke_mm)
    if error_um is None:
        rating.details["lead_error"] = Figure("not known", "", "derived", "no class is printed")
    else:
        rule = f"plus or minus, over the stroke, in class {nut.accuracy}"
        rating.details["lead_error"] = Figure(error_um, "µm", "derived", rule)
    play = nut.ball.play if nut.ball else None
    unknown = Figure("not known", "", "derived", "none is printed")
    rating.details["axial_play"] = play.scaled(1000, "µm") if play else unknown


def _add_stiffness(rating: DriveRating, plan: Plan) -> None:
    """1/K = 1/K_screw + 1/K_nut + 1/K_support, where the nut stands at its softest."""
    duty = rating.duty
    tables = plan.family.tables
    length_mm = plan.span_mm / 4 if plan.fixing == "fixed-fixed" else plan.loaded_mm
    modulus = float(tables.constant("elastic_modulus"))
    root_mm = float(plan.nut.root_diameter)
    springs = [formulas.shaft_stiffness_n_um(root_mm, modulus, length_mm)]
    leaves_out = []
    if support := plan.driven_support.stiffness:
        springs.append(rating.use("stiffness of the fixed support", support))
    else:
        leaves_out.append("the stiffness of the screw's support")
    force_n = rating.loads.force_n
    peak_n = max(_LEAST_LOAD_N, float(rating.loads.highest_n[: duty.cycle_rows].max()))
    given_way_um = -force_n * sum(1 / each for each in springs)
    if plan.nut.ball:
        given_way_um -= _nut_deflection_um(rating, plan, force_n)
        springs.append(peak_n / float(_nut_deflection_um(rating, plan, np.array(peak_n))))
    else:
        leaves_out.append("the stiffness of a lead screw's nut")
    rating.given_way_um = given_way_um
    rating.stiffness_leaves_out = tuple(leaves_out)
    terms = " + ".join(f"1 / {format_rounded(each, 5)}" for each in springs)
    formula = "1/K = 1/K of the screw + 1/K of its support + 1/K of the nut at the highest load"
    add_stiffness(rating, 1 / sum(1 / each for each in springs), formula, f"1 / ({terms})")


def _nut_deflection_um(rating: DriveRating, plan: Plan, force_n: Array) -> Array:
    ball = plan.nut.ball
    assert ball
    printed = ball.stiffness or Figure(
        round(_softest_for_its_rating(plan.family) * float(ball.dynamic)),
        "N/µm",
        "derived",
        "none is printed; the lowest stiffness for each N of Ca that any nut has",
    )
    share = float(plan.family.tables.constant("stiffness_share"))
    stiffness = share * rating.use("stiffness of the nut", printed)
    return formulas.nut_deflection_um(force_n, stiffness, ball.stiffness_load_n)


@lru_cache(maxsize=4)
def _softest_for_its_rating(family: Screws) -> float:
    rows = (row for row in family.tables.rows("ball-nut") if row.has("k"))
    balls = (nut_spec(family, family.part_by_number(row.key)).ball for row in rows)
    return min(
        float(each.stiffness) / float(each.dynamic) for each in balls if each and each.stiffness
    )
