"""The dimensions by which one part can stand in for another."""

from dataclasses import replace

from linear_cad.families.guides.shaft_guide.catalogue.fixing import support_screw_column
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.family import Interface

Figures = dict[str, float | str]

# Each of these gives the plain words for some roles or symbols.
_HOLES = {
    "across": "holes across",
    "along": "holes along",
    "upright": "holes upright",
    "offset": "holes from the axis",
    "inset": "holes from the edge",
    "pitch": "hole rows apart",
    "circle": "bolt circle",
}
_OUTLINE = {"length": "length", "width": "width", "height": "height"}
_HOUSING_FIT = {"d": "bore", "H": "axis height", **_HOLES}
_SUPPORT_FIT = {"d": "diameter", "axis": "axis height", "T": "hole pitch", "E": "holes across"}
_BUSHING_FIT = {
    "d": "bore",
    "D": "outside diameter",
    "length": "length",
    "before": "flange from the end",
}
_BUSHING_OUTLINE = {
    "flange": "flange diameter",
    "square": "flange square",
    "thickness": "flange thickness",
    "C1": "length over the ring grooves",
}


def interface_of(spec: Spec) -> Interface | None:
    """Return how the part `spec` is built in.

    It is None for what is sold only for one maker's grooved shafts, and for a support alone.
    """
    if spec.row.has("grooves") or spec.kind == "support-rail":
        return None
    interface_by_kind = {
        "bushing": _bushing,
        "linear-set": _housed_bushing,
        "end-block": _end_block,
        "supported-shaft": _supported_shaft,
        "shaft": _shaft,
    }
    interface = interface_by_kind[spec.kind](spec)
    steel = "corrosion-resistant" if spec.resists_corrosion else "ordinary"
    cautions = []
    if unsettled := spec.dimension_row.table.facts.get("unsettled"):
        cautions.append(unsettled)
    if spec.is_open:
        cautions.append("Check that its opening clears the shaft's support.")
    others = {**interface.others, "steel": steel}
    return replace(interface, others=others, caution=" ".join(cautions))


def _bushing(spec: Spec) -> Interface:
    decides = _in_words(spec, _BUSHING_FIT) | {"form": _opening(spec)}
    others = _in_words(spec, _BUSHING_OUTLINE) | {"seals": spec.seals}
    if spec.shape == "rotary":
        decides["form"] = "rotary"
        decides |= _in_words(spec, {"bearing": "width of the rotary bearing"})
    if spec.has("flange"):
        decides |= _in_words(spec, _HOLES)
        decides["fixing"] = _fixing(spec)
        others["flange"] = "square" if spec.has("square") else "round"
    return Interface("bushing", decides, others)


def _housed_bushing(spec: Spec) -> Interface:
    decides = _in_words(spec, _HOUSING_FIT)
    decides["fixing"] = _fixing(spec)
    decides["form"] = _opening(spec) if spec.has("H") else "flanged"
    return Interface("housed bushing", decides, _in_words(spec, _OUTLINE) | {"seals": spec.seals})


def _end_block(spec: Spec) -> Interface:
    decides = _in_words(spec, _HOUSING_FIT)
    decides["fixing"] = _fixing(spec)
    decides["holes"] = 4 if spec.shape == "end-flange" else 2
    return Interface("shaft holder", decides, _in_words(spec, _OUTLINE))


def _supported_shaft(spec: Spec) -> Interface:
    decides = _in_words(spec, _SUPPORT_FIT)
    decides["fixing"] = _fixing(spec)
    decides["form"] = "sideways" if spec.shape == "side-support" else "upright"
    others = _in_words(spec, {"width": "width"}) | _finish(spec)
    return Interface("supported shaft", decides, others)


def _shaft(spec: Spec) -> Interface:
    decides = _in_words(spec, {"d": "diameter", "bore": "bore"})
    others = {"hardness": f"{spec['hardness_min']:g} HRC", **_finish(spec)}
    return Interface("shaft", decides, others)


def _in_words(spec: Spec, words: dict[str, str]) -> Figures:
    """Return those of the dimensions that the part has, under their plain words."""
    return {word: spec[name] for name, word in words.items() if spec.has(name)}


def _opening(spec: Spec) -> str:
    if spec.opens_sideways:
        return "side-opening"
    return "open" if spec.is_open else "closed"


def _fixing(spec: Spec) -> str:
    """Describe the fixing holes. A plain one counts by its screw, as makers differ in its play."""
    if spec.has("thread"):
        return f"thread {spec.text('thread')}"
    if spec.get("through"):
        screw = fasteners.screw_through(spec["through"])
    elif spec.has("flange"):
        screw = fasteners.screw_through(spec["S"])
    else:
        screw, _ = fasteners.split_screw(spec.text(support_screw_column(spec) or "O1"))
    return f"hole for {screw}"


def _finish(spec: Spec) -> Figures:
    return {name: spec.row.text(name) for name in ("tolerance", "coating") if spec.row.has(name)}
