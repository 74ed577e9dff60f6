"""The dimensions by which one part can stand in for another."""

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.supports import screw_column
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.family import Interface

Figures = dict[str, float | str]
_HOLES = {
    "across": "holes across",
    "along": "holes along",
    "upright": "holes upright",
    "offset": "holes from the axis",
    "inset": "holes from the edge",
    "pitch": "hole rows apart",
    "circle": "bolt circle",
}
_OUTLINE = {name: name for name in ("length", "width", "height")}
_FLANGE = {"flange": "flange diameter", "square": "flange square", "thickness": "flange thickness"}


def interface_of(spec: Spec) -> Interface | None:
    """None for what is sold only for one maker's grooved shafts, and for a support alone."""
    if spec.row.has("grooves") or spec.kind == "support-rail":
        return None
    role, decides, others = {
        "bushing": _bushing,
        "linear-set": _housed,
        "end-block": _end_block,
        "supported-shaft": _supported,
        "shaft": _shaft,
    }[spec.kind](spec)
    others["steel"] = "corrosion-resistant" if spec.resists_corrosion else "ordinary"
    cautions = [spec.sizes.table.facts.get("unsettled")]
    cautions += ["Check that its opening clears the shaft's support."] * spec.is_open
    return Interface(role, decides, others, " ".join(filter(None, cautions)))


def _bushing(spec: Spec) -> tuple[str, Figures, Figures]:
    fit = {
        "d": "bore",
        "D": "outside diameter",
        "length": "length",
        "before": "flange from the end",
    }
    decides = _named(spec, fit) | {"form": _opening(spec)}
    if spec.shape == "rotary":
        decides |= {"form": "rotary"} | _named(spec, {"bearing": "width of the rotary bearing"})
    if spec.has("flange"):
        decides |= _named(spec, _HOLES) | _fixing(spec)
    grooves = {"C1": "length over the ring grooves"}
    others = _named(spec, _FLANGE | grooves) | {"seals": spec.seals}
    if spec.has("flange"):
        others["flange"] = "square" if spec.has("square") else "round"
    return "bushing", decides, others


def _housed(spec: Spec) -> tuple[str, Figures, Figures]:
    decides = _named(spec, {"d": "bore", "H": "axis height"} | _HOLES) | _fixing(spec)
    decides["form"] = _opening(spec) if spec.has("H") else "flanged"
    return "housed bushing", decides, _named(spec, _OUTLINE) | {"seals": spec.seals}


def _end_block(spec: Spec) -> tuple[str, Figures, Figures]:
    decides = _named(spec, {"d": "bore", "H": "axis height"} | _HOLES) | _fixing(spec)
    decides["holes"] = 4 if spec.shape == "end-flange" else 2
    return "shaft holder", decides, _named(spec, _OUTLINE)


def _supported(spec: Spec) -> tuple[str, Figures, Figures]:
    fit = {"d": "diameter", "axis": "axis height", "T": "hole pitch", "E": "holes across"}
    decides = _named(spec, fit) | _fixing(spec)
    decides["form"] = "sideways" if spec.shape == "side-support" else "upright"
    return "supported shaft", decides, _named(spec, {"width": "width"}) | _finish(spec)


def _shaft(spec: Spec) -> tuple[str, Figures, Figures]:
    decides = _named(spec, {"d": "diameter", "bore": "bore"})
    return "shaft", decides, {"hardness": f"{spec['hardness_min']:g} HRC"} | _finish(spec)


def _named(spec: Spec, words: dict[str, str]) -> Figures:
    return {word: spec[name] for name, word in words.items() if spec.has(name)}


def _opening(spec: Spec) -> str:
    return "side-opening" if spec.opens_sideways else "open" if spec.is_open else "closed"


def _fixing(spec: Spec) -> Figures:
    """A plain hole counts by its screw, as makers give it more or less play."""
    if spec.has("thread"):
        return {"fixing": f"thread {spec.text('thread')}"}
    if hole := spec.get("through") or (spec.has("flange") and spec["S"]):
        return {"fixing": f"hole for {fasteners.screw_through(hole)}"}
    screw = spec.text(screw_column(spec) or "O1")
    return {"fixing": f"hole for {fasteners.split_screw(screw)[0]}"}


def _finish(spec: Spec) -> Figures:
    return {name: spec.row.text(name) for name in ("tolerance", "coating") if spec.row.has(name)}
