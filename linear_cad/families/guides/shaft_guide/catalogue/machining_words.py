"""Reads and checks the words for machining after a shaft's code, as in 'start journal 20x30'."""

import re
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.machining import (
    SIDE_KINDS,
    STEP_KINDS,
    Feature,
)
from linear_cad.toolkit import fasteners


def _number(name: str) -> str:
    """Return the pattern of a size in mm, as a group with the `name` of a field of `_Sizes`."""
    return rf"(?P<{name}>\d{{1,6}}(?:\.\d{{1,3}})?)(?: ?MM)?"


_BY = " ?X ?"
_AT = f"AT {_number('at')}"
_THREAD = rf"M(?P<diameter>\d+)(?:{_BY}{_number('pitch')})?"
_PATTERNS = {
    "female": f"{_THREAD}{_BY}{_number('length')}",
    "male": f"{_THREAD}{_BY}{_number('length')}",
    "journal": f"{_number('diameter')}{_BY}{_number('length')}",
    "keyway": f"{_number('length')} {_AT}",
    "groove": _AT,
    "radial": f"{_THREAD}{_BY}{_number('size')} {_AT}",
    "flat": f"{_number('length')}{_BY}{_number('size')} {_AT}",
    "spanner": f"{_number('length')}{_BY}{_number('size')} {_AT}",
    "notch": _AT,
}
_EXAMPLES = (
    "start female M8x20, end male M12x1.25x20, both journal 12x20, end keyway 25 at 5, "
    "both groove at 3, start radial M8x15 at 40, end flat 20x2 at 5, end spanner 12x17 at 30, "
    "start notch at 10"
)
_FINE_PITCHES_MM = (0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4)
_WIDEST_FEMALE_THREAD = 0.8  # of the diameter around it


class _Sizes(NamedTuple):
    """The numbers of one phrase, in mm. Its pattern says which of them a kind has."""

    diameter: float = 0
    pitch: float | None = None
    length: float = 0
    size: float = 0
    at: float = 0


class _ShaftEnd(NamedTuple):
    """One end of the shaft, with the steps that are turned on it from its face inwards."""

    name: str
    diameter: float
    bore: float
    steps: list[Feature]

    def step_at(self, distance: float) -> Feature | None:
        """Return the step at this `distance` from the face, or None if that is beyond them all."""
        return next((step for step in self.steps if distance < step.stop), None)

    def diameter_at(self, distance: float) -> float:
        """Return the diameter at this `distance` from the face."""
        step = self.step_at(distance)
        return step.diameter if step else self.diameter


def read_features(tables: Tables, shaft: Row, length: float, phrases: list[str]) -> list[Feature]:
    """Return the features that the upper-case `phrases` ask for on a `shaft` of this `length`.

    Keyways, grooves and notches take their sizes from `tables`. Raises InputError for what cannot
    be read or made.
    """
    features: list[Feature] = []
    for end, sizes_by_kind in _sizes_by_end(phrases).items():
        features += _features_of_end(tables, shaft, end, sizes_by_kind)
    if any(feature.stop > length / 2 or feature.length <= 0 for feature in features):
        raise InputError(
            "Machining must have a length, and end before the middle of the shaft. Shorten it."
        )
    return features


def _sizes_by_end(phrases: list[str]) -> dict[str, dict[str, _Sizes]]:
    """Return the sizes that the phrases give, by end and then by kind."""
    by_end: dict[str, dict[str, _Sizes]] = {"start": {}, "end": {}}
    for phrase in phrases:
        where, _, rest = phrase.strip(" .").partition(" ")
        word, _, numbers = rest.partition(" ")
        kind = word.lower()
        match = re.fullmatch(_PATTERNS[kind], numbers) if kind in _PATTERNS else None
        if not match:
            raise InputError(
                f"Cannot read the machining {quoted(phrase.lower())}. Write it like: {_EXAMPLES}."
            )
        sizes = _Sizes(**{name: float(text) for name, text in match.groupdict().items() if text})
        ends = ["start", "end"] if where == "BOTH" else [where.lower()]
        for end in ends:
            if kind in by_end[end]:
                raise InputError(f"The {end} has two of the kind {kind}. Give one.")
            by_end[end][kind] = sizes
    return by_end


def _features_of_end(
    tables: Tables, shaft: Row, name: str, sizes: dict[str, _Sizes]
) -> list[Feature]:
    bore = shaft["bore"] if shaft.has("bore") else 0
    end = _ShaftEnd(name, shaft["d"], bore, steps=[])
    for kind in STEP_KINDS:
        if kind in sizes:
            end = end._replace(steps=[*end.steps, _next_step(end, kind, sizes[kind])])

    features = list(end.steps)
    if "female" in sizes:
        features.append(_female_thread(end, sizes["female"]))
    for kind in SIDE_KINDS:
        if kind in sizes:
            features.append(_side_feature(tables, end, kind, sizes[kind]))
    for feature in features:
        if feature.kind in ("male", "female", "radial"):
            _require_standard_thread(feature)
    if "keyway" in sizes:
        features.append(_keyway(tables, end, sizes["keyway"]))
    if "groove" in sizes:
        features.append(_groove(tables, end, sizes["groove"]))
    _refuse_breaking_in(features, bore)
    return features


def _next_step(end: _ShaftEnd, kind: str, sizes: _Sizes) -> Feature:
    """Return a male thread or a journal behind the steps that the end already has."""
    thinnest = max([end.bore + 1, *(step.diameter for step in end.steps)])
    if not thinnest <= sizes.diameter <= end.diameter:
        raise InputError(
            f"The {end.name} {kind} is Ø{sizes.diameter:g}. "
            "It must not exceed the shaft, nor be thinner than what lies outside or within it."
        )
    start = end.steps[-1].stop if end.steps else 0.0
    return Feature(end.name, kind, sizes.diameter, start, sizes.length, fine_pitch=sizes.pitch)


def _female_thread(end: _ShaftEnd, sizes: _Sizes) -> Feature:
    feature = Feature(end.name, "female", sizes.diameter, 0, sizes.length, fine_pitch=sizes.pitch)
    thinnest = min([end.diameter, *(step.diameter for step in end.steps)])
    if not end.bore < feature.diameter <= _WIDEST_FEMALE_THREAD * thinnest:
        raise InputError(
            f"{feature.thread} does not suit this end. "
            f"Take a thread above the bore, and up to {_WIDEST_FEMALE_THREAD} of the diameter."
        )
    return feature


def _side_feature(tables: Tables, end: _ShaftEnd, kind: str, sizes: _Sizes) -> Feature:
    diameter = end.diameter_at(sizes.at)
    if kind == "notch":
        length = _printed_sizes(tables, "shaft-notch", kind, diameter)["b3"]
        start = sizes.at - length / 2
    elif kind == "radial":
        length = sizes.diameter
        start = sizes.at - length / 2
    else:
        length = sizes.length
        start = sizes.at
    feature = Feature(
        end.name, kind, diameter, start, length, size=sizes.size, fine_pitch=sizes.pitch
    )
    if not _suits_diameter(feature, end.bore):
        raise InputError(f"The {feature} does not suit Ø{diameter:g}. Correct its size.")

    step = end.step_at(sizes.at)
    shoulder = max((outer.stop for outer in end.steps if outer.stop <= sizes.at), default=0)
    leaves_its_step = step is not None and (step.kind == "male" or feature.stop > step.stop)
    if feature.start < shoulder or leaves_its_step:
        raise InputError(f"The {feature} must lie on one plain diameter. Move it.")
    return feature


def _suits_diameter(feature: Feature, bore: float) -> bool:
    """Return whether a feature in the side is small enough for the diameter that it lies on."""
    diameter = feature.diameter
    if feature.kind == "radial":
        return feature.thread_diameter <= diameter / 2 and 0 < feature.size <= diameter
    depths = {
        "notch": feature.length / 2,
        "flat": feature.size,
        "spanner": (diameter - feature.size) / 2,
    }
    wall = (diameter - bore) / 2
    return 0 < depths[feature.kind] < wall


def _keyway(tables: Tables, end: _ShaftEnd, sizes: _Sizes) -> Feature:
    diameter = end.diameter_at(sizes.at)
    row = _printed_sizes(tables, "keyway", "keyway", diameter)
    if sizes.length <= row["b2"]:
        raise InputError(f"A keyway {row['b2']:g} wide must be longer than that. Lengthen it.")
    keyway = Feature(end.name, "keyway", diameter, sizes.at, sizes.length, row)
    _require_plain_diameter(end, keyway)
    return keyway


def _groove(tables: Tables, end: _ShaftEnd, sizes: _Sizes) -> Feature:
    row = _printed_sizes(tables, "ring-groove", "groove", end.diameter_at(sizes.at))
    groove = Feature(end.name, "groove", row["d1"], sizes.at, row["b1"], row)
    _require_plain_diameter(end, groove)
    return groove


def _printed_sizes(tables: Tables, table_kind: str, feature_kind: str, diameter: float) -> Row:
    row = tables.find(table_kind, format_plain(diameter))
    if row is None:
        diameters = ", ".join(printed.key for printed in tables.rows(table_kind))
        raise InputError(
            f"No {feature_kind} is printed for Ø{diameter:g}. Put it on one of: {diameters}."
        )
    return row


def _require_plain_diameter(end: _ShaftEnd, feature: Feature) -> None:
    """Refuse a keyway or groove that lies in a thread, or reaches a shoulder or the face."""
    step = end.step_at(feature.start)
    leaves_its_step = step is not None and (step.kind == "male" or feature.stop >= step.stop)
    if feature.start < 1 or leaves_its_step:
        raise InputError(
            f"The {end.name} {feature.kind} must lie on one plain diameter, "
            "1 mm or more from the end. Move it."
        )


def _require_standard_thread(feature: Feature) -> None:
    """Refuse an unknown thread. A fine one may have any diameter, as those of lock nuts do."""
    pitch = feature.fine_pitch
    if not pitch:
        if feature.thread not in fasteners.thread_names():
            raise InputError(
                f"{feature.thread} is no known thread. Take one of: "
                f"{', '.join(fasteners.thread_names())}; or give its pitch, as in M20x1.5x30."
            )
    elif pitch not in _FINE_PITCHES_MM or pitch > feature.thread_diameter / 6:
        raise InputError(
            f"{feature.thread} is no fine thread. Take a pitch of at most a sixth of the diameter, "
            f"from: {', '.join(map(format_plain, _FINE_PITCHES_MM))}."
        )


def _refuse_breaking_in(features: list[Feature], bore: float) -> None:
    """Refuse a cut that reaches the bore or a female thread. Only a radial thread is meant to."""
    female = next((feature for feature in features if feature.kind == "female"), None)
    for feature in features:
        hole = female.diameter if female and feature.start < female.stop else bore
        if feature.floor_radius is not None and feature.floor_radius <= hole / 2:
            raise InputError(
                f"The {feature} breaks into the hole of Ø{hole:g}. Move it, or correct it."
            )
