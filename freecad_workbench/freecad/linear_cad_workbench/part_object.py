"""A catalogue part as a parametric document object."""

from collections.abc import Mapping
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.base import backend
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.labels import relabel
from freecad.linear_cad_workbench.base.objects import (
    Object,
    is_axis_member,
    original,
    placement_chain,
    role_of,
    share_container,
)
from freecad.linear_cad_workbench.base.properties import (
    EDITABLE,
    HIDDEN,
    READ_ONLY,
    assign,
    ensure_hidden,
    ensure_property,
    ensure_result,
    overwrite,
    property_name,
)
from freecad.linear_cad_workbench.base.proxy import Proxy, renew_shape
from freecad.linear_cad_workbench.design import tracks
from freecad.linear_cad_workbench.design.part_codes import variant_of, whole_code
from freecad.linear_cad_workbench.design.part_frames import hole_frames, named_frames
from freecad.linear_cad_workbench.inputs.choices import resolve_choice

from linear_cad import InputError, Part
from linear_cad.families import registry
from linear_cad.geometry.recipe import Recipe
from linear_cad.output.captions import figure_list
from linear_cad.toolkit.family import Series

# The groups of the properties that come and go with the series.
_OPTIONS = "Options"
_LENGTHS = "Lengths"
_FRAMES = "Mounting frames"


def add_part(document: Any, part: Part, name: str = "LinearPart") -> Object:
    """Adds `part` to `document` as an object called `name`, and returns that."""
    part.require_shape()
    obj = document.addObject("Part::FeaturePython", name)
    obj.addExtension("Part::AttachExtensionPython")
    PartProxy(obj)
    configure(obj, part)
    return obj


def configure(obj: Object, part: Part) -> None:
    """Sets the properties of `obj` so that they name `part`, adding and removing some as needed."""
    variant = variant_of(part)
    if variant:
        _name_by_options(obj, part, {name: part.options[name] for name in variant.options})
    else:
        _name_by_code(obj, part)
    assign(obj, Family=part.family, Series=part.series, Extras=part.extras)


def _name_by_code(obj: Object, part: Part) -> None:
    _remove_inputs_but(obj, {"Code"})
    ensure_property(obj, "String", "Code", _OPTIONS, "No table lists this part; edit its code")
    obj.setEditorMode("Extras", HIDDEN)
    if obj.Code != whole_code(part):
        overwrite(obj, "Code", whole_code(part))


def _name_by_options(obj: Object, part: Part, options: Mapping[str, str]) -> None:
    series = series_named(part.family, part.series)
    parameters = {
        parameter.name: parameter for variant in series.variants for parameter in variant.parameters
    }
    _remove_inputs_but(obj, {property_name(name) for name in (*options, *parameters)})
    obj.setEditorMode("Extras", EDITABLE if parameters or part.family == "motor" else HIDDEN)

    for option, value in options.items():
        name = property_name(option)
        ensure_property(obj, "Enumeration", name, _OPTIONS, f"The {option}, among those sold")
        if obj.getEnumerationsOfProperty(name) != series.choices(option):
            setattr(obj, name, series.choices(option))  # a list sets the choices, not the value
        if resolve_choice(obj, name) != value:
            overwrite(obj, name, value)

    for parameter in parameters.values():
        name = property_name(parameter.name)
        tip = parameter.description + ("" if parameter.example else "; 0 leaves it out")
        ensure_property(obj, "Distance", name, _LENGTHS, tip)
        length_mm = part.parameters.get(parameter.name, parameter.example or 0)
        if getattr(obj, name).Value != length_mm:
            overwrite(obj, name, length_mm)


def _remove_inputs_but(obj: Object, needed: set[str]) -> None:
    for name in _options_and_lengths(obj):
        if name not in needed:
            obj.removeProperty(name)


def change(obj: Object, part: Part) -> None:
    """Turns `obj` into the `part` that the user asks for.

    A bearing of another size or make stops following the size of its track.
    """
    if getattr(obj, "Track", None):
        is_resized = part.options.get("size") != getattr(obj, "Size", None)
        if is_resized or tracks.mismatch(last_good_part(original(obj.Track)), part):
            obj.FollowSize = False
    configure(obj, part)


def part_of(obj: Object) -> Part:
    """Returns the part that the properties of `obj` name now, or raises InputError."""
    if hasattr(obj, "Code"):
        return registry.part(obj.Code)
    series = series_named(obj.Family, obj.Series)
    options = {}
    for option, first_value in series.variants[0].options.items():
        name = property_name(option)
        # An option that came with a later release has its first value in older documents.
        options[option] = resolve_choice(obj, name) if hasattr(obj, name) else first_value
    variant = series.variant(options)
    lengths_mm = {}
    for parameter in variant.parameters:
        length = getattr(obj, property_name(parameter.name), None)
        # A parameter without an example is optional, and 0 leaves it out.
        if length is not None and (length.Value or parameter.example):
            lengths_mm[parameter.name] = length.Value
    return registry.part(variant.code_with(lengths_mm, obj.Extras))


def last_good_part(obj: Object) -> Part:
    """Returns the part of `obj`; if its properties name none, the one that its shape shows."""
    return registry.part(obj.OrderCode) if obj.Problem else part_of(obj)


def frame_properties(obj: Object) -> list[str]:
    """Returns the names of the properties that hold the named frames of `obj`, as FrameTop."""
    return _properties_in(obj, _FRAMES)


def series_named(family: str, name: str) -> Series:
    """Returns the series `name` of the `family`, or raises InputError."""
    for series in registry.family(family).series:
        if series.name == name:
            return series
    raise InputError(
        tr(
            "There is no series {name}. If it is your own, set its folder in the preferences."
        ).format(name=name)
    )


class PartProxy(Proxy):
    """Builds a part, which is loose, or runs on a track, or is laid out by an axis."""

    role = "part"

    def add_properties(self, obj: Object) -> None:
        """Adds to `obj` what every part has. `configure` adds the options and lengths."""
        ensure_property(obj, "String", "Family", "Part", "The kind of part", "ReadOnly")
        ensure_property(obj, "String", "Series", "Part", "The catalogue series", "ReadOnly")
        tip = "The rest of the order code, such as: 2 sections; BK12/BF12; brake"
        ensure_property(obj, "String", "Extras", "Part", tip)
        ensure_result(obj, "String", "OrderCode", "In the maker's form")
        ensure_result(obj, "String", "Title", "What the part is")
        ensure_result(obj, "Float", "MassKg", "In kg; 0 where the catalogue prints none")
        ensure_result(obj, "String", "Ratings", "The catalogue's load ratings")
        ensure_result(obj, "StringList", "Warnings", "To read before ordering or drilling")
        ensure_hidden(obj, "StringList", "OnlyBodies")
        ensure_hidden(obj, "ColorList", "BodyColours", "Output")
        ensure_hidden(obj, "PlacementList", "HoleFrames", "Output")

    def update(self, obj: Object) -> None:
        """Places `obj`, and sets its shape, its label, its results and its frames."""
        _free_if_let_go(obj)
        mismatch = ""
        if is_axis_member(obj):
            _follow_layout(obj)
        elif getattr(obj, "Track", None):
            _follow_track(obj)
            mismatch = obj.Mismatch
        else:
            obj.positionBySupport()

        part = part_of(obj)
        recipe = part.recipe.only(obj.OnlyBodies) if obj.OnlyBodies else part.recipe
        assign(obj, BodyColours=[tuple(map(float, body.material.colour)) for body in recipe.bodies])
        renew_shape(obj, recipe, lambda: backend.build(recipe))
        relabel(obj, part)
        if mismatch and mismatch not in obj.Warnings:
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {mismatch}\n")
        assign(
            obj,
            Family=part.family,
            Series=part.series,
            OrderCode=part.order_code,
            Title=part.title,
            Warnings=[mismatch, *part.warnings] if mismatch else list(part.warnings),
            MassKg=part.mass_kg or 0,
            Ratings=figure_list(part.ratings),
        )
        _set_frames(obj, recipe)


def _properties_in(obj: Object, group: str) -> list[str]:
    return [name for name in obj.PropertiesList if obj.getGroupOfProperty(name) == group]


def _options_and_lengths(obj: Object) -> list[str]:
    return _properties_in(obj, _OPTIONS) + _properties_in(obj, _LENGTHS)


def _set_input_mode(obj: Object, mode: int) -> None:
    """Makes the options, the lengths and the placement editable or read-only."""
    for name in (*_options_and_lengths(obj), "Placement"):
        obj.setEditorMode(name, mode)


def _set_frames(obj: Object, recipe: Recipe) -> None:
    frames = {f"Frame{property_name(name)}": frame for name, frame in named_frames(recipe).items()}
    for name in frame_properties(obj):
        if name not in frames:
            obj.removeProperty(name)
    for name, frame in frames.items():
        tip = "In the part's own coordinates"
        ensure_property(obj, "Placement", name, _FRAMES, tip, "ReadOnly", "Output")
        setattr(obj, name, backend.placement(frame))
    obj.HoleFrames = [backend.placement(frame) for frame in hole_frames(recipe)]


def _free_if_let_go(obj: Object) -> None:
    """Makes a part loose that was copied or dragged out of its axis, or has lost its track."""
    layout = getattr(obj, "Layout", None)
    if layout and not share_container(layout, obj):
        obj.removeProperty("PlaceInAxis")
        obj.removeProperty("Layout")
        obj.OnlyBodies = []
        _set_input_mode(obj, EDITABLE)
    if hasattr(obj, "Track") and obj.Track is None:
        assign(obj, Mismatch="")
        _set_input_mode(obj, EDITABLE)


def _follow_layout(obj: Object) -> None:
    """Gives a member of an axis the part and the placement that the layout has for its place."""
    layout = getattr(obj, "Layout", None)
    if layout is None or obj.PlaceInAxis not in layout.Places:
        return  # the axis removes it after the recompute
    index = layout.Places.index(obj.PlaceInAxis)
    configure(obj, registry.part(layout.OrderCodes[index]))
    _set_input_mode(obj, READ_ONLY)
    obj.setEditorMode("Extras", HIDDEN)
    assign(obj, OnlyBodies=layout.Bodies[index].splitlines(), Placement=layout.Placements[index])


def _follow_track(obj: Object) -> None:
    """Gives a bearing the size and the placement that its rail or shaft asks, and its Mismatch."""
    if role_of(original(obj.Track)) != "part":
        raise InputError(tr("Track must be a rail or a shaft of Linear CAD."))
    if not share_container(obj.Track, obj):
        raise InputError(tr("Put this part into the same container as its track, or clear Track."))
    track = part_of(original(obj.Track))
    bearing = part_of(obj)
    if obj.FollowSize:
        bearing = tracks.matching_bearing(track, like=bearing) or bearing
        configure(obj, bearing)
    obj.setEditorMode("Placement", READ_ONLY)
    if hasattr(obj, "Size"):
        obj.setEditorMode("Size", READ_ONLY if obj.FollowSize else EDITABLE)

    obj.Position = min(max(obj.Position.Value, 0), tracks.travel_mm(track, bearing))
    placement = backend.placement(tracks.seat(track, bearing, obj.Position.Value))
    for link in reversed(placement_chain(obj.Track)):
        placement = link.Placement * placement
    assign(obj, Placement=placement, Mismatch=tracks.mismatch(track, bearing))
