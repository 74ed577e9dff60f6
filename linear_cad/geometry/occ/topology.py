"""Small helpers over OCP, the same in its versions 7.9 and 8."""

from collections.abc import Iterable
from typing import Any

import OCP
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common, BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBndLib import BRepBndLib
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Compound, TopoDS_Solid

from linear_cad.geometry.frames import Frame, Vector

Shape = Any
if hasattr(OCP, "collections"):
    ShapeList = OCP.collections.List_TopoDS_Shape
    TextMap = OCP.collections.IndexedDataMap_TCollection_AsciiString_TCollection_AsciiString
else:
    ShapeList = OCP.TopTools.TopTools_ListOfShape
    TextMap = OCP.TColStd.TColStd_IndexedDataMapOfStringString

_OPERATIONS = {"cut": BRepAlgoAPI_Cut, "fuse": BRepAlgoAPI_Fuse, "common": BRepAlgoAPI_Common}


def parts_of(shape: Shape, kind: str) -> list[Shape]:
    """Its sub-shapes of one kind: Solid, Shell, Face, Wire or Edge."""
    explorer = TopExp_Explorer(shape, getattr(TopAbs_ShapeEnum, f"TopAbs_{kind.upper()}"))
    cast, found = getattr(TopoDS, kind), []
    while explorer.More():
        found.append(cast(explorer.Current()))
        explorer.Next()
    return found


def compound(shapes: Iterable[Shape]) -> Shape:
    whole, builder = TopoDS_Compound(), BRep_Builder()
    builder.MakeCompound(whole)
    for shape in shapes:
        builder.Add(whole, shape)
    return whole


def boolean(operation: str, shape: Shape, tools: Iterable[Shape]) -> Shape:
    """All tools in one pass, which is many times faster than one by one."""
    arguments, others = ShapeList(), ShapeList()
    arguments.Append(shape)
    for tool in tools:
        others.Append(tool)
    if others.IsEmpty():
        return shape
    algorithm = _OPERATIONS[operation]()
    algorithm.SetArguments(arguments)
    algorithm.SetTools(others)
    algorithm.SetNonDestructive(True)
    algorithm.SetToFillHistory(False)
    algorithm.SetCheckInverted(False)
    algorithm.Build()
    if not algorithm.IsDone():
        raise RuntimeError(f"OpenCascade could not {operation} these shapes")
    solids = parts_of(algorithm.Shape(), "Solid")
    return solids[0] if len(solids) == 1 else compound(solids)


def axes(frame: Frame) -> Any:
    return gp_Ax3(gp_Pnt(*frame.origin), gp_Dir(*frame.z), gp_Dir(*frame.x))


def location(frame: Frame) -> Any:
    transform = gp_Trsf()
    transform.SetDisplacement(gp_Ax3(), axes(frame))
    return TopLoc_Location(transform)


def translation(offset: Vector) -> Any:
    transform = gp_Trsf()
    transform.SetTranslation(gp_Vec(*offset))
    return TopLoc_Location(transform)


def moved_solid(solid: Shape, offset: Vector) -> Shape:
    """Its shells are moved, since writers take a moved solid for an instance of the first."""
    moved, builder = TopoDS_Solid(), BRep_Builder()
    builder.MakeSolid(moved)
    for shell in parts_of(solid, "Shell"):
        builder.Add(moved, shell.Moved(translation(offset)))
    return moved


def bounds(shape: Shape) -> tuple[Vector, Vector]:
    """A quick box, which may be a little larger than the shape."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box, False)
    return box.CornerMin().Coord(), box.CornerMax().Coord()
