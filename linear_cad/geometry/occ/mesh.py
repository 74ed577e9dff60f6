"""Triangles from solids."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

from linear_cad.base.arrays import Indices
from linear_cad.geometry.occ.topology import Shape, parts_of

_ANGLE_RAD = 0.5  # the most by which neighbouring triangles may turn
_CELLS_PER_MM = 1e4  # points in one cell of this grid are one vertex
# An odd offset keeps round figures, where points tend to lie, off the boundaries of the cells.
_GRID_OFFSET = 0.4142


@dataclass(frozen=True)
class Mesh:
    """Triangles that share their corners, and run anticlockwise when seen from outside."""

    vertices: NDArray[np.float64]
    triangles: Indices


def triangulate(shape: Shape, tolerance_mm: float) -> None:
    """Stores triangles in the faces of `shape`, at most `tolerance_mm` from the true surface."""
    if BRepTools.Triangulation_s(shape, tolerance_mm):  # it has them already, as after an STL
        return
    settings = IMeshTools_Parameters()
    settings.Deflection = tolerance_mm
    settings.Angle = _ANGLE_RAD
    # Up to ten times as fast as the default on a face with many holes.
    settings.MeshAlgo = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella
    BRepMesh_IncrementalMesh(shape, settings)


def mesh(shape: Shape, tolerance_mm: float) -> Mesh:
    """Triangulates `shape` to `tolerance_mm`, and returns its faces joined into one mesh."""
    triangulate(shape, tolerance_mm)
    points: list[tuple[float, ...]] = []
    triangles_by_face = []
    for face in parts_of(shape, "Face"):
        face_location = TopLoc_Location()  # the next call fills it in
        patch = BRep_Tool.Triangulation_s(face, face_location)
        move = face_location.Transformation()
        index_offset = len(points) - 1  # OpenCascade counts from 1
        points += [patch.Node(i + 1).Transformed(move).Coord() for i in range(patch.NbNodes())]
        triangles = np.array([patch.Triangle(i + 1).Get() for i in range(patch.NbTriangles())])
        if face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED:
            triangles = triangles[:, ::-1]
        triangles_by_face.append(triangles + index_offset)
    return _welded(np.array(points), np.concatenate(triangles_by_face))


def _welded(points: NDArray[np.float64], triangles: Indices) -> Mesh:
    """Merges points that coincide, and drops the triangles that collapse by it."""
    cells = np.floor(points * _CELLS_PER_MM + _GRID_OFFSET)
    _, first_in_cell, new_index = np.unique(cells, axis=0, return_index=True, return_inverse=True)
    triangles = new_index.ravel()[triangles]
    a, b, c = triangles.T
    has_three_corners = (a != b) & (b != c) & (a != c)
    return Mesh(points[first_in_cell], triangles[has_three_corners])
