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
    """Returns the CAD file of one part.

    Args:
        name: What the file calls the part.
        bodies: The part's solids.
        format: One of CAD_FORMATS.
        tolerance_mm: How far a mesh may lie from the true surface.
        block: Gives the author and company in the header of a STEP file.
    """
    shapes = [shape for _, shape in bodies]
    if format == "stl":
        # Bodies that merely touch would leave walls inside the mesh.
        fused = boolean("fuse", shapes[0], shapes[1:])
        return stl(name, mesh(fused, tolerance_mm))
    if format == "3mf":
        return three_mf(name, [(body, mesh(shape, tolerance_mm)) for body, shape in bodies])
    if format == "brep":
        return brep(compound(shapes))
    document = Document({name: bodies})
    if format in ("gltf", "glb"):
        return document.gltf(tolerance_mm, binary=format == "glb")
    if block:
        return document.step(block.author, block.company)
    return document.step()


def assembly_document(
    name: str, arrangement: Arrangement, built: Mapping[str, list[BuiltBody]]
) -> Document:
    """Returns `arrangement` as an assembly called `name`, with its table at mid-stroke.

    `built` holds the solids of each placement, by its model name.
    """
    mid_stroke_mm = arrangement.stroke_mm / 2
    instances = [
        (placement.name, placement.model_name, placement.frame_at(mid_stroke_mm))
        for placement in arrangement.placements
    ]
    return Document(built, name, instances)
