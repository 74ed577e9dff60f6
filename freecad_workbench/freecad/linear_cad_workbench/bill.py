"""A bill of materials in a spreadsheet, counted through groups, links and arrays."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.part_object import part_of
from freecad.linear_cad_workbench.proxy import (
    Object,
    link_target,
    original,
    require_current,
    role_of,
)

from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import HEADINGS, bom_rows
from linear_cad.workflows.check import arrange


def order_lines(document: Any, selection: Sequence[Object] = ()) -> list[OrderLine]:
    counts: Counter[OrderLine] = Counter()
    for obj, count in listed(document, selection):
        for line in _lines(obj):
            counts[replace(line, quantity=0)] += count * line.quantity
    return [replace(line, quantity=count) for line, count in counts.items() if count]


def listed(document: Any, selection: Sequence[Object]) -> Iterator[tuple[Object, int]]:
    """The parts and axes of the selection; or else of the assemblies; or else of the document."""
    scope = list(
        selection
        or _assemblies(document)
        or (each for each in document.Objects if not _is_template(each))
    )
    inside = {each.FullName for obj in scope for each in _contents(obj)}
    for root in scope:
        if root.FullName not in inside:
            yield from _items(root, 1)


def left_out(document: Any) -> list[Object]:
    """The parts and axes that a bill of the document's assemblies does not count."""
    assemblies = _assemblies(document)
    counted = {each.FullName for assembly in assemblies for each in _counted(assembly)}
    return [
        each
        for each in (document.Objects if assemblies else ())
        if role_of(original(each)) in ("part", "axis")
        and not (each.FullName in counted or _is_template(each))
        and not (hasattr(each, "PlaceInAxis") or each.isDerivedFrom("App::LinkElement"))
    ]


def _assemblies(document: Any) -> list[Object]:
    return [each for each in document.Objects if each.TypeId == "Assembly::AssemblyObject"]


def _counted(obj: Object) -> Iterator[Object]:
    yield obj
    for child, _ in _children(obj):
        yield from _counted(child)


def _is_template(obj: Object) -> bool:
    """A hidden object that only serves as the source of links."""
    return not obj.Visibility and any(link_target(user) == obj for user in obj.InList)


def _children(obj: Object) -> list[tuple[Object, int]]:
    """What an object is made of, and how many of each."""
    if target := link_target(obj):
        count = getattr(obj, "ElementCount", 0)
        return [
            (target, sum(obj.isElementVisible(str(i)) != 0 for i in range(count)) if count else 1)
        ]
    if (
        getattr(obj, "Base", None) and hasattr(obj, "Count") and hasattr(obj, "Proxy")
    ):  # Draft array
        return [(obj.Base, obj.Count)]
    if obj.isDerivedFrom("Part::Mirroring"):
        return [(obj.Source, 1)]
    if getattr(obj, "Objects", None) and type(getattr(obj, "Proxy", None)).__name__ == "Clone":
        return [(each, 1) for each in obj.Objects]
    for name in ("ElementList", "Links", "Group"):
        if name in obj.PropertiesList:
            held = [each for each in getattr(obj, name) if not _is_template(each)]
            # A Part container lists the contents of its groups too.
            nested = {inner.FullName for each in held for inner in _contents(each)}
            return [(each, 1) for each in held if each.FullName not in nested]
    return []


def _contents(obj: Object) -> Iterator[Object]:
    """All that stands inside an object. What a link or a copy refers to stands elsewhere."""
    held = [
        each
        for name in ("ElementList", "Links", "Group")
        if name in obj.PropertiesList
        for each in getattr(obj, name)
    ]
    if not held and not link_target(obj):
        is_array = hasattr(obj, "Count")
        held = [each for each, _ in _children(obj) if is_array or not each.Visibility]
    for each in held:
        yield each
        yield from _contents(each)


def _items(obj: Object, count: int) -> Iterator[tuple[Object, int]]:
    if role_of(obj) in ("part", "axis"):
        yield obj, count
    if role_of(obj) == "part":
        return
    own = axis_object.members(obj) if role_of(obj) == "axis" else []
    for child, each in _children(obj):
        if child not in own:
            yield from _items(child, count * each)


def _lines(obj: Object) -> Sequence[OrderLine]:
    require_current(obj)
    if role_of(obj) == "part":
        return [OrderLine.of(part_of(obj), 1)]
    return arrange(axis_object.result_of(obj)).order_lines()


def write_bill(document: Any, lines: Sequence[OrderLine], remark: str = "") -> Object:
    """A new sheet, so that nothing a user added to an earlier one is lost."""
    sheet = document.addObject("Spreadsheet::Sheet", "BillOfMaterials")
    sheet.Label = tr("Bill of materials")
    rows = [[tr(heading) for heading in HEADINGS], *bom_rows(lines)]
    for column, cells in zip("ABCDEFGHIJ", zip(*rows, strict=True), strict=True):
        for row, cell in enumerate(cells, 1):
            if cell not in (None, ""):
                # The apostrophe keeps text from being read as a formula or a quantity.
                sheet.set(f"{column}{row}", f"'{cell}" if isinstance(cell, str) else repr(cell))
        sheet.setColumnWidth(column, 20 + 8 * max(len(str(cell)) for cell in cells))
    sheet.setStyle("A1:J1", "bold")
    if remark:
        cell = f"A{len(rows) + 2}"
        sheet.set(cell, f"'{remark}")
        sheet.mergeCells(f"{cell}:I{len(rows) + 2}")
        sheet.setStyle(cell, "bold")
    return sheet
