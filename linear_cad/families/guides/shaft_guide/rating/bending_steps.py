"""The shaft's slope, written out load by load so that a checker can redo it.

A "slope" here is tan α times E·I, in N·mm², as `mechanics.structure.beams` gives it.
"""

from typing import NamedTuple

import numpy as np

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.families.guides.shaft_guide.rating.free_shaft import FreeShaft
from linear_cad.mechanics.structure.beams import Beam, Bending, even_load, point_load
from linear_cad.mechanics.verdict.records import Step

_SOURCE = "The beam cases of Bosch Rexroth, precision shafts: bending, superposed"
_NO_FORCE_N = 1e-9


class _BeamCase(NamedTuple):
    """The slope at x of a span L: from a force P at a, with b = L − a, and from the weight w."""

    ends: str
    of_force: str
    of_weight: str


_SUPPORTED = _BeamCase(
    "supported",
    of_force="{P}·{b}·({L}^2 - {b}^2 - 3·{x}^2)/(6·{L})",
    of_weight="{w}·({L}^3 - 6·{L}·{x}^2 + 4·{x}^3)/24",
)
_CLAMPED = _BeamCase(
    "clamped",
    of_force="{P}·{b}^2·{x}·(2·{a}·{L} - (3·{a} + {b})·{x})/(2·{L}^3)",
    of_weight="{w}·{x}·({L} - {x})·({L} - 2·{x})/12",
)


class _Force(NamedTuple):
    newtons: float
    at_mm: float


class _Plane(NamedTuple):
    """What bends the shaft along Y, or along Z."""

    name: str
    forces: list[_Force]
    weight: float  # in N/mm


def bending_steps(shaft: FreeShaft, worst: Bending, E: float, d: float) -> list[Step]:
    """Return the steps to the `worst` tilt of `shaft`, whose modulus is `E` and diameter `d`."""
    EI = format_rounded(shaft.EI, 5)
    stiffness = Step(
        "Stiffness of the shaft",
        "E·I = E · π · (d⁴ − bore⁴) / 64",
        f"{format_rounded(E)} · 3.14159 · ({d:g}^4 - {shaft.bore:g}^4) / 64",
        f"{EI} N mm²",
    )
    along_y = _plane("Y", [load.real for load in worst.loads], worst, shaft.weight.real)
    along_z = _plane("Z", [load.imag for load in worst.loads], worst, shaft.weight.imag)
    slopes = [
        _slope_step(shaft.beam, plane, worst.x)
        for plane in (along_y, along_z)
        if plane.forces or plane.weight
    ]
    slope_y = format_rounded(abs(_slope(shaft.beam, along_y, worst.x)), 5)
    slope_z = format_rounded(abs(_slope(shaft.beam, along_z, worst.x)), 5)
    tilt = Step(
        "Tilt of the shaft in the bushing",
        "tan α = √(slope along Y² + slope along Z²) / (E·I)",
        f"({slope_y}^2 + {slope_z}^2)^0.5 / {EI}",
        format_rounded(worst.slope / shaft.EI),
    )
    return [stiffness, *slopes, tilt]


def _plane(name: str, newtons: list[float], worst: Bending, weight: float) -> _Plane:
    forces = [_Force(P, a) for P, a in zip(newtons, worst.load_xs, strict=True)]
    return _Plane(name, [force for force in forces if abs(force.newtons) > _NO_FORCE_N], weight)


def _slope(beam: Beam, plane: _Plane, x: float) -> float:
    from_forces = 0.0
    for force in plane.forces:
        _, per_newton = point_load(beam.span, np.array(force.at_mm), np.array(x), beam.clamped)
        from_forces += force.newtons * float(per_newton)
    _, per_weight = even_load(beam.span, np.array(x), beam.clamped)
    return plane.weight * float(per_weight) + from_forces


def _slope_step(beam: Beam, plane: _Plane, x: float) -> Step:
    case = _CLAMPED if beam.clamped else _SUPPORTED
    title = (
        f"Slope along {plane.name} at x = {format_plain(x, 1)} mm, the worst, "
        f"with {case.ends} ends L = {format_plain(beam.span)} mm apart"
    )
    if plane.forces:
        title += ": " + "; ".join(
            f"{format_rounded(force.newtons)} N at {format_plain(force.at_mm, 1)} mm"
            for force in plane.forces
        )
    terms = [_force_term(case, force, x, beam.span) for force in plane.forces]
    if plane.weight:
        terms.append(_filled_in(case.of_weight, w=plane.weight, L=beam.span, x=x))
    slope = format_rounded(_slope(beam, plane, x), 5)
    return Step(title, _formula(case), " + ".join(terms), f"{slope} N mm²", _SOURCE)


def _formula(case: _BeamCase) -> str:
    with_braces = f"E·I·tan α = Σ {case.of_force} + {case.of_weight}."
    in_symbols = with_braces.replace("{", "").replace("}", "")
    return (
        f"{in_symbols} A force P stands at a, with b = L − a; w is the shaft's weight per mm. "
        "For a force before x, a and x count from the other end, and the term changes its sign"
    )


def _force_term(case: _BeamCase, force: _Force, x: float, L: float) -> str:
    P = force.newtons
    a = force.at_mm
    if x > a:  # the mirror image of a beam that is loaded from its other end
        P = -P
        a = L - a
        x = L - x
    return _filled_in(case.of_force, P=P, a=a, b=L - a, x=x, L=L)


def _filled_in(formula: str, **values: float) -> str:
    """Return the formula with numbers for its symbols, a negative one in brackets."""
    numbers = {}
    for symbol, value in values.items():
        text = format_rounded(value, 6)
        numbers[symbol] = f"({text})" if text.startswith("-") else text
    return formula.format(**numbers)
