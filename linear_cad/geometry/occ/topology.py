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

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Vector

Shape = Any
if hasattr(OCP, "collections"):  # version 8
    ShapeList = OCP.collections.List_TopoDS_Shape
    TextMap = OCP.collections.IndexedDataMap_TCollection_AsciiString_TCollection_AsciiString
else:
    ShapeList = OCP.TopTools.TopTools_ListOfShape
    TextMap = OCP.TColStd.TColStd_IndexedDataMapOfStringString

_OPERATIONS = {"cut": BRepAlgoAPI_Cut, "fuse": BRepAlgoAPI_Fuse, "common": BRepAlgoAPI_Common}


def parts_of(shape: Shape, kind: str) -> list[Shape]:
    """Returns the sub-shapes of `shape` of one `kind`: Solid, Shell, Face, Wire or Edge."""
    explorer = TopExp_Explorer(shape, getattr(TopAbs_ShapeEnum, f"TopAbs_{kind.upper()}"))
    cast = getattr(TopoDS, kind)
    sub_shapes = []
    while explorer.More():
        sub_shapes.append(cast(explorer.Current()))
        explorer.Next()
    return sub_shapes


def compound(shapes: Iterable[Shape]) -> Shape:
    """Returns one shape that holds all `shapes`, without fusing them."""
    whole = TopoDS_Compound()
    builder = BRep_Builder()
    builder.MakeCompound(whole)
    for shape in shapes:
        builder.Add(whole, shape)
    return whole


def boolean(operation: str, shape: Shape, tools: Iterable[Shape]) -> Shape:
    """Returns `shape` after the `operation` "cut", "fuse" or "common" with `tools`.

    All tools go in one pass, which is many times faster than one by one.
    """
    arguments = ShapeList()
    arguments.Append(shape)
    tool_list = ShapeList()
    for tool in tools:
        tool_list.Append(tool)
    if tool_list.IsEmpty():
        return shape
    algorithm = _OPERATIONS[operation]()
    algorithm.SetArguments(arguments)
    algorithm.SetTools(tool_list)
    algorithm.SetNonDestructive(True)
    algorithm.SetToFillHistory(False)
    algorithm.SetCheckInverted(False)
    algorithm.Build()
    if not algorithm.IsDone():
        raise RuntimeError(f"OpenCascade could not {operation} these shapes")
    solids = parts_of(algorithm.Shape(), "Solid")
    return solids[0] if len(solids) == 1 else compound(solids)


def axes(frame: Frame) -> Any:
    """Returns `frame` as the kernel's coordinate system."""
    return gp_Ax3(gp_Pnt(*frame.origin), gp_Dir(*frame.z), gp_Dir(*frame.x))


def location(frame: Frame) -> Any:
    """Returns the kernel's location that moves and turns a shape to stand in `frame`."""
    transform = gp_Trsf()
    transform.SetDisplacement(gp_Ax3(), axes(frame))
    return TopLoc_Location(transform)


def translation(offset: Vector) -> Any:
    """Returns the kernel's location that moves a shape by `offset`."""
    transform = gp_Trsf()
    transform.SetTranslation(gp_Vec(*offset))
    return TopLoc_Location(transform)


def moved_solid(solid: Shape, offset: Vector) -> Shape:
    """Returns a new solid that is `solid` moved by `offset`.

    Its shells are moved, since file writers take a moved solid for an instance of the first.
    """
    moved = TopoDS_Solid()
    builder = BRep_Builder()
    builder.MakeSolid(moved)
    for shell in parts_of(solid, "Shell"):
        builder.Add(moved, shell.Moved(translation(offset)))
    return moved


def bounds(shape: Shape) -> Box:
    """Returns a quick envelope of `shape`, which may be a little too large."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box, False)
    return Box(box.CornerMin().Coord(), box.CornerMax().Coord())
