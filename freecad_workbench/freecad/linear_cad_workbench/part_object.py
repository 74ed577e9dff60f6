"""A catalogue part as a parametric document object."""

from typing import Any

import FreeCAD
from freecad.linear_cad_workbench import backend, tracks
from freecad.linear_cad_workbench.choices import chosen
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.labels import relabel
from freecad.linear_cad_workbench.part_frames import hole_frames, named_frames
from freecad.linear_cad_workbench.proxy import (
    Object,
    Proxy,
    assign,
    ensure_property,
    ensure_result,
    original,
    placers,
    property_name,
    renew_shape,
    role_of,
)

from linear_cad import InputError, Part
from linear_cad.families import registry
from linear_cad.geometry.recipe import Recipe
from linear_cad.output.captions import figure_list
from linear_cad.toolkit.family import Series

_OPTIONS, _LENGTHS, _FRAMES = "Options", "Lengths", "Mounting frames"


def frame_properties(obj: Object) -> list[str]:
    return _in_group(obj, _FRAMES)


def _in_group(obj: Object, group: str) -> list[str]:
    return [name for name in obj.PropertiesList if obj.getGroupOfProperty(name) == group]


def add_part(document: Any, part: Part, name: str = "LinearPart") -> Object:
    part.require_shape()
    obj = document.addObject("Part::FeaturePython", name)
    obj.addExtension("Part::AttachExtensionPython")
    PartProxy(obj)
    configure(obj, part)
    return obj


def configure(obj: Object, part: Part) -> None:
    """Sets the properties so that they name this part."""
    series = _series(part.family, part.series)
    parameters = {
        each.name: each for variant in series.variants for each in variant.parameters
    }.values()
    wanted = {property_name(name) for name in (*part.options, *(each.name for each in parameters))}
    for name in {*_in_group(obj, _OPTIONS), *_in_group(obj, _LENGTHS)} - wanted:
        obj.removeProperty(name)
    assign(obj, Family=part.family, Series=part.series, Extras=part.extras)
    obj.setEditorMode("Extras", 0 if parameters else 2)
    for option, value in part.options.items():
        name = property_name(option)
        ensure_property(obj, "Enumeration", name, _OPTIONS, f"The {option}, among those sold")
        if obj.getEnumerationsOfProperty(name) != series.choices(option):
            setattr(obj, name, series.choices(option))
        if chosen(obj, name) != value:
            _overwrite(obj, name, value)
    for parameter in parameters:
        name = property_name(parameter.name)
        tip = parameter.description + ("" if parameter.example else "; 0 leaves it out")
        ensure_property(obj, "Distance", name, _LENGTHS, tip)
        length = part.parameters.get(parameter.name, parameter.example or 0)
        if getattr(obj, name).Value != length:
            _overwrite(obj, name, length)


def change(obj: Object, part: Part) -> None:
    """As the user asks: a bearing of another size or make stops following its track."""
    if getattr(obj, "Track", None):
        is_resized = part.options.get("size") != getattr(obj, "Size", None)
        if is_resized or tracks.mismatch(last_good_part(original(obj.Track)), part):
            obj.FollowSize = False
    configure(obj, part)


def _overwrite(obj: Object, name: str, value: object) -> None:
    obj.setExpression(name, None)
    setattr(obj, name, value)


def _lock(obj: Object, is_locked: bool) -> None:
    """For the parts of an axis, which sets them itself."""
    for name in (*_in_group(obj, _OPTIONS), *_in_group(obj, _LENGTHS), "Placement"):
        obj.setEditorMode(name, int(is_locked))
    if is_locked:
        obj.setEditorMode("Extras", 2)


def part_of(obj: Object) -> Part:
    """The part that the properties name now."""
    series = _series(obj.Family, obj.Series)
    # An option that came with a later release has its first value in older documents.
    options = {
        option: chosen(obj, property_name(option)) if hasattr(obj, property_name(option)) else first
        for option, first in series.variants[0].options.items()
    }
    variant = series.variant(options)
    values = {}
    for parameter in variant.parameters:
        length = getattr(obj, property_name(parameter.name), None)
        if length is not None and (length.Value or parameter.example):
            values[parameter.name] = length.Value
    return registry.part(variant.code_with(values, obj.Extras))


def last_good_part(obj: Object) -> Part:
    return registry.part(obj.OrderCode) if obj.Problem else part_of(obj)


def _series(family: str, name: str) -> Series:
    for series in registry.family(family).series:
        if series.name == name:
            return series
    raise InputError(
        tr(
            "There is no series {name}. If it is your own, set its folder in the preferences."
        ).format(name=name)
    )


class PartProxy(Proxy):
    role = "part"

    def add_properties(self, obj: Object) -> None:
        ensure_property(obj, "String", "Family", "Part", "The kind of guide", "ReadOnly")
        ensure_property(obj, "String", "Series", "Part", "The catalogue series", "ReadOnly")
        ensure_property(
            obj, "String", "Extras", "Part", "The rest of the order code, such as: 2 sections"
        )
        ensure_result(obj, "String", "OrderCode", "In the maker's form")
        ensure_result(obj, "String", "Title", "What the part is")
        ensure_result(obj, "Float", "MassKg", "In kg; 0 where the catalogue prints none")
        ensure_result(obj, "String", "Ratings", "The catalogue's load ratings")
        ensure_result(obj, "StringList", "Warnings", "To read before ordering or drilling")
        ensure_property(obj, "StringList", "OnlyBodies", "Base", "", "Hidden")
        ensure_property(obj, "ColorList", "BodyColours", "Base", "", "Hidden", "Output")
        ensure_property(obj, "PlacementList", "HoleFrames", "Base", "", "Hidden", "Output")

    def update(self, obj: Object) -> None:
        _free_if_let_go(obj)
        warnings = []
        if hasattr(obj, "PlaceInAxis"):
            _follow_layout(obj)
        elif getattr(obj, "Track", None):
            warnings = _follow_track(obj)
        else:
            obj.positionBySupport()
        part = part_of(obj)
        recipe = part.recipe.only(obj.OnlyBodies) if obj.OnlyBodies else part.recipe
        assign(obj, BodyColours=[tuple(map(float, body.material.colour)) for body in recipe.bodies])
        renew_shape(obj, recipe, lambda: backend.build(recipe))
        relabel(obj, part, _series(part.family, part.series))
        for warning in (each for each in warnings if each not in obj.Warnings):
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {warning}\n")
        assign(obj, OrderCode=part.order_code, Title=part.title)
        assign(obj, Warnings=[*warnings, *part.warnings])
        assign(obj, MassKg=part.mass_kg or 0, Ratings=figure_list(part.ratings))
        _publish_frames(obj, recipe)


def _publish_frames(obj: Object, recipe: Recipe) -> None:
    frames = {f"Frame{property_name(name)}": each for name, each in named_frames(recipe).items()}
    for name in set(frame_properties(obj)) - frames.keys():
        obj.removeProperty(name)
    for name, frame in frames.items():
        tip = "In the part's own coordinates"
        ensure_property(obj, "Placement", name, _FRAMES, tip, "ReadOnly", "Output")
        setattr(obj, name, backend.placement(frame))
    obj.HoleFrames = [backend.placement(frame) for frame in hole_frames(recipe)]


def _free_if_let_go(obj: Object) -> None:
    """A part that was copied or dragged out of its axis, or lost its track, is on its own."""
    layout = getattr(obj, "Layout", None)
    if layout and layout.getParentGeoFeatureGroup() != obj.getParentGeoFeatureGroup():
        obj.removeProperty("PlaceInAxis")
        obj.removeProperty("Layout")
        obj.OnlyBodies = []
        _lock(obj, False)
    if hasattr(obj, "Track") and obj.Track is None:
        assign(obj, Mismatch="")
        _lock(obj, False)


def _follow_layout(obj: Object) -> None:
    layout = getattr(obj, "Layout", None)
    if layout is None or obj.PlaceInAxis not in layout.Places:
        return  # the axis removes it after the recompute
    index = layout.Places.index(obj.PlaceInAxis)
    configure(obj, registry.part(layout.OrderCodes[index]))
    _lock(obj, True)
    assign(obj, OnlyBodies=layout.Bodies[index].splitlines(), Placement=layout.Placements[index])


def _follow_track(obj: Object) -> list[str]:
    """Takes the size and the place that its rail or shaft gives it. Returns warnings."""
    if role_of(original(obj.Track)) != "part":
        raise InputError(tr("Track must be a rail or a shaft of Linear CAD."))
    if obj.Track.getParentGeoFeatureGroup() != obj.getParentGeoFeatureGroup():
        raise InputError(tr("Put this part into the same container as its track, or clear Track."))
    track, bearing = part_of(original(obj.Track)), part_of(obj)
    if obj.FollowSize:
        bearing = tracks.matching_bearing(track, like=bearing) or bearing
        configure(obj, bearing)
    obj.setEditorMode("Placement", 1)
    if hasattr(obj, "Size"):
        obj.setEditorMode("Size", int(obj.FollowSize))
    obj.Position = min(max(obj.Position.Value, 0), tracks.travel_mm(track, bearing))
    placement = backend.placement(tracks.seat(track, bearing, obj.Position.Value))
    for placer in reversed(placers(obj.Track)):
        placement = placer.Placement * placement
    mismatch = tracks.mismatch(track, bearing)
    assign(obj, Placement=placement, Mismatch=mismatch)
    return [mismatch] if mismatch else []
