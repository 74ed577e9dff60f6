"""Contact sheets of the catalogue."""

import math
from collections import defaultdict
from dataclasses import dataclass

import font_source_sans_pro
from PIL import Image, ImageDraw, ImageFont

from doctools.render import render, surfaces_of
from linear_cad import Part
from linear_cad.families import registry
from linear_cad.toolkit.family import Family, Series

_COLUMNS = 5
_CELL_WIDTH_PX = 260
_CELL_HEIGHT_PX = 200
_CAPTION_HEIGHT_PX = 24  # at the foot of a cell
_FONT_SIZE_PX = 15
_MOST_ON_A_FAMILYS_SHEET = 30


@dataclass(frozen=True)
class Sheet:
    """One picture of the gallery: the name of its file, its heading, and the parts on it."""

    name: str
    title: str
    parts: list[Part]


def sheets() -> list[Sheet]:
    """Returns a sheet for each family, or for each kind of part if a family has many series."""
    return [sheet for family in registry.families() for sheet in _sheets_of(family)]


def picture(sheet: Sheet) -> Image.Image:
    """Returns the parts of `sheet` in a grid, each above its order code."""
    rows = math.ceil(len(sheet.parts) / _COLUMNS)
    image = Image.new("RGB", (_COLUMNS * _CELL_WIDTH_PX, rows * _CELL_HEIGHT_PX), "white")
    font = ImageFont.truetype(font_source_sans_pro.font_files_ttf["SourceSansPro"], _FONT_SIZE_PX)
    part_height_px = _CELL_HEIGHT_PX - _CAPTION_HEIGHT_PX
    for index, part in enumerate(sheet.parts):
        row, column = divmod(index, _COLUMNS)
        left = column * _CELL_WIDTH_PX
        top = row * _CELL_HEIGHT_PX
        image.paste(render(surfaces_of(part.recipe), _CELL_WIDTH_PX, part_height_px), (left, top))
        caption_centre = (left + _CELL_WIDTH_PX / 2, top + part_height_px + _CAPTION_HEIGHT_PX / 2)
        fits = font.getlength(part.order_code) <= _CELL_WIDTH_PX
        caption = part.order_code if fits else part.part_number
        ImageDraw.Draw(image).text(caption_centre, caption, "black", font, anchor="mm")
    return image


def _sheets_of(family: Family) -> list[Sheet]:
    typical_parts = [_typical_part(family, series) for series in family.series]
    parts = [part for part in typical_parts if part is not None]
    if len(parts) <= _MOST_ON_A_FAMILYS_SHEET:
        return [Sheet(family.name, family.title, parts)]
    parts_by_kind = defaultdict(list)
    for part in parts:
        kind = part.kind if part.ratings else "other"
        parts_by_kind[kind].append(part)
    return [
        Sheet(f"{family.name}-{kind}", f"{family.title}: {kind.replace('-', ' ')}s", of_kind)
        for kind, of_kind in parts_by_kind.items()
    ]


def _typical_part(family: Family, series: Series) -> Part | None:
    """Returns the plainest variant of the middle size, or None if the series has no shapes."""
    parts = [part for part in map(family.example, series.variants) if part.has_shape]
    if not parts:
        return None
    middle = parts[len(parts) // 2]
    size_option = next(iter(middle.options))  # the size is a part's first option
    return next(part for part in parts if part.options[size_option] == middle.options[size_option])
