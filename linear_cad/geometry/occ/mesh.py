"""Triangles from solids."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

from linear_cad.base.arrays import Indices
from linear_cad.geometry.occ.topology import Shape, parts_of

_ANGLE_RAD = 0.5


@dataclass(frozen=True)
class Mesh:
    """Triangles run anticlockwise seen from outside, and share their corners."""

    vertices: NDArray[np.float64]
    triangles: Indices


def triangulate(shape: Shape, tolerance_mm: float) -> None:
    settings = IMeshTools_Parameters()
    settings.Deflection, settings.Angle = tolerance_mm, _ANGLE_RAD
    # Up to ten times as fast as the default on a face with many holes.
    settings.MeshAlgo = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella
    BRepMesh_IncrementalMesh(shape, settings)


def mesh(shape: Shape, tolerance_mm: float) -> Mesh:
    triangulate(shape, tolerance_mm)
    points: list[tuple[float, ...]] = []
    corners = []
    for face in parts_of(shape, "Face"):
        where = TopLoc_Location()
        patch, first = BRep_Tool.Triangulation_s(face, where), len(points) - 1
        move = where.Transformation()
        points += [patch.Node(i + 1).Transformed(move).Coord() for i in range(patch.NbNodes())]
        own = np.array([patch.Triangle(i + 1).Get() for i in range(patch.NbTriangles())]) + first
        inverted = face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED
        corners.append(own[:, ::-1] if inverted else own)
    # The odd offset keeps round figures, where points tend to lie, off the grid's boundaries.
    cells = np.floor(np.array(points) * 1e4 + 0.4142)
    _, kept, merged = np.unique(cells, axis=0, return_index=True, return_inverse=True)
    triangles = merged.ravel()[np.concatenate(corners)]
    a, b, c = triangles.T
    return Mesh(np.array(points)[kept], triangles[(a != b) & (b != c) & (a != c)])
