"""STL and 3MF files from meshes."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from linear_cad.geometry.occ.mesh import Mesh
from linear_cad.geometry.recipe import Body

_STL_HEADER_BYTES = 80
_STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def stl(name: str, mesh: Mesh) -> bytes:
    """Returns `mesh` as a binary STL file, with `name` in its header."""
    corners = mesh.vertices[mesh.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    lengths = np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-30)  # never divide by 0
    facets = np.zeros(len(corners), _STL_FACET)
    facets["normal"] = normals / lengths
    facets["corners"] = corners
    title = f"Linear CAD, mm: {name}".encode("ascii", "replace")
    header = title[:_STL_HEADER_BYTES].ljust(_STL_HEADER_BYTES)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()


def three_mf(name: str, bodies: Sequence[tuple[Body, Mesh]]) -> bytes:
    """Returns a 3MF file of one object, `name`, with a coloured component for each of `bodies`."""
    from lib3mf import Lib3MF

    # The package for ARM Linux has these bindings, but no get_wrapper.
    wrapper = Lib3MF.Wrapper(str(Path(Lib3MF.__file__).with_name("lib3mf")))
    model = wrapper.CreateModel()
    model.SetUnit(Lib3MF.ModelUnit.MilliMeter)
    materials = model.AddBaseMaterialGroup()
    components = []
    for body, mesh in bodies:
        component = model.AddMeshObject()
        component.SetName(body.name)
        component.SetGeometry(
            [Lib3MF.Position(tuple(point)) for point in mesh.vertices.tolist()],
            [Lib3MF.Triangle(tuple(corners)) for corners in mesh.triangles.tolist()],
        )
        colour = wrapper.FloatRGBAToColor(*body.material.colour, 1)
        material = materials.AddMaterial(body.material.name, colour)
        component.SetObjectLevelProperty(materials.GetResourceID(), material)
        components.append(component)
    whole = model.AddComponentsObject()
    whole.SetName(name)
    for component in components:
        whole.AddComponent(component, wrapper.GetIdentityTransform())
    model.AddBuildItem(whole, wrapper.GetIdentityTransform())
    return bytes(model.QueryWriter("3mf").WriteToBuffer())
