"""Remarks that the families put on the lines of a bill of materials."""


def end_distance_remark(first_mm: float, last_mm: float, holes: int, pitch_mm: float) -> str:
    """Return the words that say where the holes of a rail are, so that the rail fits its plate.

    `first_mm` is the distance from the rail's start to its first hole, and `last_mm` that from its
    last hole to its end. `holes` is the number of holes, and `pitch_mm` the distance between two.
    """
    from_start = f"{_millimetres(first_mm)} from the start"
    from_end = f"{_millimetres(last_mm)} from the end"
    if holes == 1:
        return f"1 hole, {from_start} and {from_end}"
    return (
        f"{holes} holes at a pitch of {_millimetres(pitch_mm)}, "
        f"the first {from_start} and the last {from_end}"
    )


def _millimetres(length_mm: float) -> str:
    """Return a length with its unit, to a thousandth of a millimetre and without trailing zeros."""
    return f"{round(length_mm, 3):.10g} mm"
