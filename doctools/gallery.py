"""Contact sheets of the catalogue."""

from collections import defaultdict
from dataclasses import dataclass

import font_source_sans_pro
from PIL import Image, ImageDraw, ImageFont

from doctools.render import render, surfaces_of
from linear_cad import Part
from linear_cad.families import registry
from linear_cad.toolkit.family import Family, Series

_COLUMNS, _CELL = 5, (260, 200)
_CAPTION = 24
_MOST_ON_A_FAMILYS_SHEET = 30


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    parts: list[Part]


def sheets() -> list[Sheet]:
    """One for each family, or for each kind of part where a family has many series."""
    found = []
    for family in registry.families():
        shown = [part for series in family.series if (part := _typical(family, series))]
        if len(shown) <= _MOST_ON_A_FAMILYS_SHEET:
            found.append(Sheet(family.name, family.title, shown))
            continue
        kinds = defaultdict(list)
        for part in shown:
            kinds[part.kind if part.ratings else "other"].append(part)
        found += [
            Sheet(f"{family.name}-{kind}", f"{family.title}: {kind.replace('-', ' ')}s", parts)
            for kind, parts in kinds.items()
        ]
    return found


def _typical(family: Family, series: Series) -> Part | None:
    """The plainest variant of the middle size."""
    parts = [part for part in map(family.example, series.variants) if part.has_shape]
    if not parts:
        return None
    name, size = next(iter(parts[len(parts) // 2].options.items()))
    return next(part for part in parts if part.options[name] == size)


def picture(sheet: Sheet) -> Image.Image:
    width, height = _CELL
    image = Image.new("RGB", (_COLUMNS * width, -(-len(sheet.parts) // _COLUMNS) * height), "white")
    font = ImageFont.truetype(font_source_sans_pro.font_files_ttf["SourceSansPro"], 15)
    for index, part in enumerate(sheet.parts):
        x, y = index % _COLUMNS * width, index // _COLUMNS * height
        image.paste(render(surfaces_of(part.recipe), (width, height - _CAPTION)), (x, y))
        at = (x + width / 2, y + height - _CAPTION / 2)
        ImageDraw.Draw(image).text(at, part.order_code, "black", font, anchor="mm")
    return image
