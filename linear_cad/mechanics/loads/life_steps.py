"""The calculation of life, written out for a checker."""

from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.bearing_loads import Law, Laws, Loads
from linear_cad.mechanics.verdict.records import Step

_MOST_SEGMENTS_LISTED = 12


def life_steps(loads: Loads, laws: Laws) -> list[Step]:
    """For the bearing that wears out first, of those with these `loads` and `laws`."""
    column = min(laws, key=lambda each: loads.life_km(laws[each], each))
    law = laws[column]
    duty = loads.duty
    life_km = loads.life_km(law, column)
    speed = format_rounded(duty.mean_speed_m_s, 5)
    travel = format_rounded(duty.cycle_distance_m, 5)
    return [
        _mean_load_step(loads, law, column),
        _life_step(loads, law, column),
        Step(
            "Mean speed, pauses included",
            "vm = travel in a cycle / time of a cycle",
            f"{travel} m / {format_rounded(duty.cycle_time_s, 5)} s",
            f"{speed} m/s",
        ),
        Step(
            "Life in hours",
            "Lh = 1000 · L / (3600 · vm)",
            f"1000 · {format_rounded(life_km, 5)} / (3600 · {speed})",
            f"{format_rounded(life_km / duty.km_per_hour)} h",
            law.source,
        ),
    ]


def _power(loads: Loads) -> str:
    return str(loads.exponent) if loads.exponent.denominator == 1 else f"({loads.exponent})"


def _mean_load_step(loads: Loads, law: Law, column: int) -> Step:
    duty = loads.duty
    power = _power(loads)
    root = 1 / loads.exponent
    numbers = "over all samples of the cycle"
    if duty.segment_shares.size <= _MOST_SEGMENTS_LISTED:
        by_segment = duty.worst_by_segment(loads.dynamic[:, column])
        terms = [
            f"{format_rounded(load, 5)}^{power} · {format_rounded(share, 5)}"
            for load, share in zip(by_segment, duty.segment_shares, strict=True)
            if share
        ]
        numbers = f"({' + '.join(terms)})^({root})"
    name = loads.names[column] if loads.names else column + 1
    return Step(
        f"Mean load of bearing {name}; q is a segment's share of the distance",
        f"Fm = (Σ F^{power} · q)^({root})",
        numbers,
        f"{format_rounded(loads.means[column], 5)} N",
        law.source,
    )


def _life_step(loads: Loads, law: Law, column: int) -> Step:
    duty = loads.duty
    power = _power(loads)
    if loads.with_preload is None:
        title = "Nominal life, with the load factor f"
        load_symbols = "(f · Fm)"
        load_numbers = f"({loads.load_factor:g} · {format_rounded(loads.means[column], 5)})"
    else:
        title = (
            f"Nominal life; Fm,f is Fm again with the outer loads times {loads.load_factor:g}, but "
            "not the preload"
        )
        load_symbols = "Fm,f"
        load_numbers = format_rounded(loads.factored_means[column], 5)
    formula = f"(C / {load_symbols})^{power} · {law.basis_km:g} km"
    numbers = f"({format_rounded(law.C, 5)} / {load_numbers})^{power} · {law.basis_km:g}"
    if duty.a1 < 1:
        title += f", and with a1 for a reliability of {duty.axis.require.reliability_percent:g} %"
        formula = f"a1 · {formula}"
        numbers = f"{duty.a1:g} · {numbers}"
    life = f"{format_rounded(loads.life_km(law, column))} km"
    return Step(title, f"L = {formula}", numbers, life, law.source)
