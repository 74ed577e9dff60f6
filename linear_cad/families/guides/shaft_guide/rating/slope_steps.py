"""The shaft's slope, load by load, so that a checker can redo it."""

from collections.abc import Iterator

import numpy as np

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.mechanics.structure.beams import Beam, Bending, even_load, point_load
from linear_cad.mechanics.verdict.records import Step

_SOURCE = "The beam cases of Bosch Rexroth, precision shafts: bending, superposed"
# By whether the ends are clamped: the slope times E·I, of a force P and of the weight w.
_FORCE = {
    False: "{P}·{b}·({L}^2 - {b}^2 - 3·{x}^2)/(6·{L})",
    True: "{P}·{b}^2·{x}·(2·{a}·{L} - (3·{a} + {b})·{x})/(2·{L}^3)",
}
_WEIGHT = {
    False: "{w}·({L}^3 - 6·{L}·{x}^2 + 4·{x}^3)/24",
    True: "{w}·{x}·({L} - {x})·({L} - 2·{x})/12",
}


def slope_steps(beam: Beam, bent: Bending, weight: complex, EI: float) -> Iterator[Step]:
    L, x, clamped = beam.span, bent.x, beam.clamped
    symbols = {name: name for name in "PabLxw"}
    formula = (
        f"E·I·tan α = Σ {_FORCE[clamped].format(**symbols)} + "
        f"{_WEIGHT[clamped].format(**symbols)}. "
        "A force P stands at a, with b = L − a; w is the shaft's weight per mm. For a force "
        "before x, "
        "a and x count from the other end, and the term changes its sign"
    )
    slopes = []
    for plane, forces, w in (
        ("Y", np.real(bent.loads), weight.real),
        ("Z", np.imag(bent.loads), weight.imag),
    ):
        acting = [(P, a) for P, a in zip(forces, bent.load_xs, strict=True) if abs(P) > 1e-9]
        terms = [_force_term(P, a, x, L, clamped) for P, a in acting]
        if w:
            terms.append(_WEIGHT[clamped].format(**_numbers(w=w, L=L, x=x)))
        slope = w * float(even_load(L, np.array(x), clamped)[1])
        slope += sum(
            P * float(point_load(L, np.array(a), np.array(x), clamped)[1]) for P, a in acting
        )
        slopes.append(format_rounded(abs(slope), 5))
        if terms:
            listed = "; ".join(
                f"{format_rounded(P)} N at {format_plain(a, 1)} mm" for P, a in acting
            )
            yield Step(
                f"Slope along {plane} at x = {format_plain(x, 1)} mm, the worst, with "
                f"{'clamped' if clamped else 'supported'} ends L = {format_plain(L)} mm apart"
                + (f": {listed}" if listed else ""),
                formula,
                " + ".join(terms),
                f"{format_rounded(slope, 5)} N mm²",
                _SOURCE,
            )
    yield Step(
        "Tilt of the shaft in the bushing",
        "tan α = √(slope along Y² + slope along Z²) / (E·I)",
        f"({slopes[0]}^2 + {slopes[1]}^2)^0.5 / {format_rounded(EI, 5)}",
        format_rounded(bent.slope / EI),
    )


def _force_term(P: float, a: float, x: float, L: float, clamped: bool) -> str:
    if x > a:
        P, a, x = -P, L - a, L - x
    return _FORCE[clamped].format(**_numbers(P=P, a=a, b=L - a, x=x, L=L))


def _numbers(**values: float) -> dict[str, str]:
    texts = {name: format_rounded(value, 6) for name, value in values.items()}
    return {name: f"({text})" if text.startswith("-") else text for name, text in texts.items()}
