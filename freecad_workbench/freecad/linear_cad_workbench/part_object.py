"""A catalogue part as a parametric document object."""

from typing import Any

from freecad.linear_cad_workbench import backend
from freecad.linear_cad_workbench.proxy import (
    Object,
    Proxy,
    assign,
    chosen,
    ensure_property,
    ensure_result,
)

from linear_cad import InputError, Part
from linear_cad.families import registry
from linear_cad.output.captions import figure_list
from linear_cad.toolkit.family import Series

_OPTIONS, _LENGTHS, _FRAMES = "Options", "Lengths", "Mounting frames"


def property_name(name: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in name.replace("_", " ").split())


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
        assign(obj, **{name: value})
    for parameter in parameters:
        name = property_name(parameter.name)
        tip = parameter.description + ("" if parameter.example else "; 0 leaves it out")
        ensure_property(obj, "Distance", name, _LENGTHS, tip)
        length = part.parameters.get(parameter.name, parameter.example or 0)
        if getattr(obj, name).Value != length:
            setattr(obj, name, length)


def lock(obj: Object) -> None:
    """For the parts of an axis, which sets them itself."""
    for name in (*_in_group(obj, _OPTIONS), *_in_group(obj, _LENGTHS), "Placement"):
        obj.setEditorMode(name, 1)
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


def _series(family: str, name: str) -> Series:
    for series in registry.family(family).series:
        if series.name == name:
            return series
    raise InputError(
        f"There is no series {name}. If it is your own, set its folder in the preferences."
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

    def update(self, obj: Object) -> None:
        obj.positionBySupport()
        part = part_of(obj)
        recipe = part.recipe.only(obj.OnlyBodies) if obj.OnlyBodies else part.recipe
        shape = backend.build(recipe)
        # The label follows the code, unless the user gave another. FreeCAD numbers equal labels.
        if obj.Label == obj.Name or (obj.OrderCode and obj.Label.startswith(obj.OrderCode)):
            assign(obj, Label=part.order_code)
        assign(obj, OrderCode=part.order_code, Title=part.title, Warnings=part.warnings)
        assign(obj, MassKg=part.mass_kg or 0, Ratings=figure_list(part.ratings))
        for name, frame in recipe.frames.items():
            name = f"Frame{property_name(name)}"
            ensure_property(
                obj,
                "Placement",
                name,
                _FRAMES,
                "In the part's own coordinates",
                "ReadOnly",
                "Output",
            )
            setattr(obj, name, backend.placement(frame))
        obj.BodyColours = [tuple(map(float, body.material.colour)) for body in recipe.bodies]
        obj.Shape = shape
