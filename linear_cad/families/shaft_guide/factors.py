"""The factors on a bushing's ratings: direction, hardness, temperature and short stroke."""

from collections.abc import Iterator

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.shaft_guide.plan import Plan
from linear_cad.families.shaft_guide.spec import Spec
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Result
from linear_cad.mechanics.sharing import rigid_table_shares

# A load within this angle of a printed direction counts as lying in it. The choice is ours.
_ALIGNED_DEGREES = 10
_FULL_HARDNESS_HRC = 60


def _from_user(result: Result, key: str, symbol: str, why: str) -> float:
    """A factor whose chart is lost: the axis file gives it, or the verdict is unverified."""
    value = getattr(result.duty.axis.factors, key)
    if value is None:
        message = f"{why} Read {symbol} from the maker's chart, and give it as {key} in [factors]."
        result.add_finding("unverified", f"{key.replace('_', ' ')} factor", message)
        return 1
    return result.use(symbol, Figure(value, "-", "user", "the axis file"))


def _load_angles(duty: Duty) -> tuple[float, float, float]:
    """In degrees, the most that a load turns from −Z, from its rail's outer side, and in itself."""
    shares = rigid_table_shares(duty)
    force = shares.Fy + 1j * shares.Fz
    loaded = np.abs(force) > 1e-6

    def most(reference: Array | complex) -> float:
        return float(
            np.degrees(np.abs(np.angle(force * np.conj(reference)))[loaded].max(initial=0))
        )

    strongest = force[np.abs(force).argmax(axis=0), np.arange(force.shape[1])]
    return most(-1j), most(np.where(shares.y_mm > 0, 1.0, -1.0)), most(strongest)


def ratings_for_direction(result: Result, spec: Spec) -> tuple[float, float]:
    """C and C0 for the directions that the loads take."""
    row, guide = spec.row, result.duty.axis.guide
    from_down, from_side, turning = result.duty.remember(
        "load angles", lambda: _load_angles(result.duty)
    )
    fixed = guide.load_direction_fixed and turning <= _ALIGNED_DEGREES
    if guide.load_direction_fixed and not fixed and not spec.is_open:
        message = (
            f"The load turns by {format_plain(turning, 0)}° in the cycle, so the minimum ratings "
            "count."
        )
        result.add_finding("warning", "load direction", message)
    best = "_max" if fixed and row.has("C_max") and row.has("C0_max") else ""
    C, C0 = (result.use(f"{symbol}{best}", row.figure(f"{symbol}{best}")) for symbol in ("C", "C0"))
    if spec.opens_sideways:  # rated for pressing down and lifting off, at 90° to the opening
        angle = from_side if from_side > 90 + _ALIGNED_DEGREES else 0
    elif spec.is_open:
        angle = from_down if from_down > _ALIGNED_DEGREES else 0
    else:
        angle = 0 if fixed or row.text("rating_basis") == "min" else 180
    if not angle:
        return C, C0
    printed = list(_direction_rows(spec, angle))
    if not printed or (result.duty.axis.factors.direction and spec.is_open):
        why = f"The load turns {format_plain(angle, 0)}° from the bushing's main direction."
        factor = _from_user(result, "direction", "f", why)
        return factor * C, factor * C0
    f, f0 = (min((each.figure(name) for each in printed), key=float) for name in ("f", "f0"))
    if printed[0].has("angle"):
        message = (
            "Direction factors are printed for 0°, 90° and 180° only; the lowest on the "
            "way is used."
        )
        result.add_finding("note", "load direction", message)
    return result.use("f", f) * C, result.use("f0", f0) * C0


def _direction_rows(spec: Spec, angle: float) -> Iterator[Row]:
    if row := spec.tables.find(
        "set-direction-factors", spec.row.table.name, spec.range, spec.row.text("d")
    ):
        yield row
        return
    kind = (spec.range, "open" if spec.is_open else "closed")
    for row in spec.tables.rows("direction-factor"):
        if (
            (row.cells["range"], row.cells["form"]) == kind
            and row["d_from"] <= spec["d"] <= row["d_to"]
            and row["angle"] < angle + 90 - _ALIGNED_DEGREES
        ):
            yield row


def hardness_factor(result: Result, plan: Plan) -> float:
    if plan.steel:
        hardness = plan.steel["hardness_min"]
    elif "corrosion-resistant" in plan.shaft.row.cells["variant"]:
        hardness = plan.shaft.tables.row("shaft-material", "X90CrMoV18")["hardness_min"]
    else:
        return 1  # a grooved shaft is rated together with its bushing
    if hardness >= _FULL_HARDNESS_HRC:
        return 1
    return _from_user(
        result, "hardness", "f_H", f"The shaft has {hardness:g} HRC, under {_FULL_HARDNESS_HRC}."
    )


def stands_heat(spec: Spec, limits: Row) -> bool:
    """Standard bushings from size 12, with a steel cage and no seals."""
    bare = (
        spec.row.cells["seals"] == "none"
        and spec.bushing.row.cells.get("cage", "steel") != "plastic"
    )
    return limits.has("temperature_max_without_seals") and bare and spec["d"] >= 12


def temperature_factor(result: Result, spec: Spec) -> float:
    """That of the next printed temperature up."""
    temperature, rows = (
        result.duty.axis.environment.temperature_c,
        spec.tables.rows("temperature-factor"),
    )
    if temperature <= rows[0]["temperature"]:
        return 1
    row = next((each for each in rows if each["temperature"] >= temperature), rows[-1])
    return result.use("f_t", row.figure("f_t"))


def short_stroke_factor(result: Result, spec: Spec, limits: Row) -> float:
    lengths = float(spec.tables.constant("rated_stroke_in_lengths"))
    shortest = lengths * spec.bushing["length"]
    if result.duty.travel.stroke_mm >= shortest:
        return 1
    why = f"The stroke is under {lengths:g} bushing lengths, {format_plain(shortest)} mm."
    if limits.has("short_stroke_ratio"):
        return _from_user(result, "short_stroke", "f_s", why)
    result.add_finding(
        "warning",
        "short stroke",
        f"{why} The rating presumes more, but this type has no factor for it.",
    )
    return 1
