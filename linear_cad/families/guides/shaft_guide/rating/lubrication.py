"""The grease of a bushing or Linear Set."""

from dataclasses import replace

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads.lubrication import Lubrication, stated_as_greased
from linear_cad.mechanics.loads.short_moves import short_moves
from linear_cad.mechanics.verdict.rating import GuideRating


def lubrication(rating: GuideRating, spec: Spec) -> Lubrication:
    data, stated = rating.part.data, spec.row.table.facts.get("greased")
    interval, remarks = spec.stated("relubrication", "km"), []
    hottest = data.get("grease_temperature_max")
    too_hot = hottest and rating.duty.axis.environment.temperature_c > float(hottest)
    if too_hot:
        remarks.append(f"The maker's grease serves up to {hottest}: ask for one that stands more.")
    elif spec.range and not interval:
        interval, remark = _from_the_printed_example(rating, spec)
        remarks.append(remark)
    if "grease_first_fill_max" in data:
        remarks.append(
            "The quantities are the most: with the shaft in, stop when grease seeps out."
        )
    has_grease = "grease" in data and not too_hot
    return Lubrication(
        km_per_hour=rating.duty.km_per_hour,
        comes_greased=stated_as_greased(stated or spec.limits.cells.get("greased")),
        grease=f"{data['grease']} ({data['grease_part_number']})" if has_grease else None,
        first_fill=data.get("grease_first_fill_max"),
        refill=data.get("grease_refill_max"),
        interval=interval,
        remarks=tuple(remarks),
    )


def _from_the_printed_example(rating: GuideRating, spec: Spec) -> tuple[Figure | None, str]:
    """The maker's chart is lost but for the one point that its text reads out."""
    example, share = (spec.tables.constant(f"relubrication{end}") for end in ("", "_load"))
    heaviest = max(bearing.equivalent_load_n for bearing in rating.bearings)
    point = f"the maker's example for an eLINE bushing at {float(share):g} C"
    lengths = float(spec.tables.constant("rated_stroke_in_lengths"))
    is_short = short_moves(rating.duty, lengths * spec.bushing["length"])
    if spec.row.has("C") and heaviest <= float(share) * spec.row["C"] and not is_short:
        return replace(example, origin="derived", source=point), (
            f"That interval is {point}; speed and heat shorten it."
        )
    hours = format_rounded(float(example) / rating.duty.km_per_hour, 3)
    return None, f"Relubricate sooner than every {example} ({hours} h), which is {point}."
