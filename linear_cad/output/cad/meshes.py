"""STL and 3MF from meshes."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from linear_cad.geometry.occ.mesh import Mesh
from linear_cad.geometry.recipe import Body


def stl(name: str, mesh: Mesh) -> bytes:
    corners = mesh.vertices[mesh.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(
        len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")]
    )
    facets["normal"] = normals / np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-30)
    facets["corners"] = corners
    header = f"Linear CAD, mm: {name}".encode("ascii", "replace")[:80].ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()


def three_mf(name: str, bodies: Sequence[tuple[Body, Mesh]]) -> bytes:
    """One object, made of a named and coloured component for each body."""
    from lib3mf import Lib3MF

    # The package for ARM Linux has these bindings, but no get_wrapper.
    wrapper = Lib3MF.Wrapper(str(Path(Lib3MF.__file__).with_name("lib3mf")))
    model = wrapper.CreateModel()
    model.SetUnit(Lib3MF.ModelUnit.MilliMeter)
    materials, pieces = model.AddBaseMaterialGroup(), []
    for body, mesh in bodies:
        piece = model.AddMeshObject()
        piece.SetName(body.name)
        piece.SetGeometry(
            [Lib3MF.Position(tuple(point)) for point in mesh.vertices.tolist()],
            [Lib3MF.Triangle(tuple(corners)) for corners in mesh.triangles.tolist()],
        )
        colour = wrapper.FloatRGBAToColor(*body.material.colour, 1)
        material = materials.AddMaterial(body.material.name, colour)
        piece.SetObjectLevelProperty(materials.GetResourceID(), material)
        pieces.append(piece)
    whole = model.AddComponentsObject()
    whole.SetName(name)
    for piece in pieces:
        whole.AddComponent(piece, wrapper.GetIdentityTransform())
    model.AddBuildItem(whole, wrapper.GetIdentityTransform())
    return bytes(model.QueryWriter("3mf").WriteToBuffer())
