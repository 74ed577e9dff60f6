"""The bytes of CAD files, in each format."""

from collections.abc import Mapping

from linear_cad.axis.sections import TitleBlock
from linear_cad.geometry.occ.exchange import Document, brep
from linear_cad.geometry.occ.mesh import mesh
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.occ.topology import boolean, compound
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.cad.meshes import stl, three_mf


def cad_file(
    name: str,
    bodies: list[BuiltBody],
    format: str,
    tolerance_mm: float,
    block: TitleBlock | None = None,
) -> bytes:
    shapes = [shape for _, shape in bodies]
    if format == "stl":
        # Fused, because bodies that merely touch leave walls inside the mesh.
        return stl(name, mesh(boolean("fuse", shapes[0], shapes[1:]), tolerance_mm))
    if format == "3mf":
        return three_mf(name, [(body, mesh(shape, tolerance_mm)) for body, shape in bodies])
    if format == "brep":
        return brep(compound(shapes))
    document = Document({name: bodies})
    if format in ("gltf", "glb"):
        return document.gltf(tolerance_mm, binary=format == "glb")
    return document.step(block.author, block.company) if block else document.step()


def assembly_document(
    name: str, arrangement: Arrangement, built: Mapping[str, list[BuiltBody]]
) -> Document:
    """At mid-stroke. `built` holds the solids of each placement, by its model name."""
    middle = arrangement.stroke_mm / 2
    instances = [(p.name, p.model_name, p.frame_at(middle)) for p in arrangement.placements]
    return Document(built, name, instances)
