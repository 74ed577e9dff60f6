"""STEP, glTF and BREP, with names, colours and instances."""

import base64
import io
import json
import re
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from OCP.BRepTools import BRepTools
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity, Message_ProgressRange
from OCP.Quantity import Quantity_Color, Quantity_TypeOfColor
from OCP.RWGltf import RWGltf_CafWriter
from OCP.RWMesh import RWMesh_CoordinateSystem
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_AsciiString, TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

from linear_cad.base.text import one_line
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.mesh import triangulate
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.occ.step_text import step_header, step_string
from linear_cad.geometry.occ.topology import Shape, TextMap, location

Instance = tuple[str, str, Frame]  # its own name, the name of its part, and where it is
_METRES_PER_MM = 0.001


class _NamedLabel(NamedTuple):
    """An entry of OpenCascade's document, and the name that it gets in a file."""

    label: Any
    name: str


class Document:
    """One part, or an assembly that stores each of its parts once.

    Args:
        parts: The solids of each part, by the part's name.
        name: The name of the assembly. By default it is that of the first part.
        instances: Where the parts stand in the assembly. Without any, there is no assembly.
    """

    def __init__(
        self,
        parts: Mapping[str, list[BuiltBody]],
        name: str = "",
        instances: Sequence[Instance] = (),
    ) -> None:
        self._name = name or next(iter(parts))
        self._document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
        XCAFDoc_DocumentTool.SetLengthUnit_s(self._document, _METRES_PER_MM)
        self._shapes = XCAFDoc_DocumentTool.ShapeTool_s(self._document.Main())
        self._solids = [shape for bodies in parts.values() for _, shape in bodies]
        self._named_labels: list[_NamedLabel] = []
        labels = {code: self._add_part(code, bodies) for code, bodies in parts.items()}
        if instances:
            root = self._add_assembly(name)
            counts = Counter(code for _, code, _ in instances)
            for instance_name, code, frame in instances:
                product = labels[code]
                if counts[code] > 1 and len(parts[code]) > 1:
                    # CadQuery names a sub-assembly by its product, and refuses a name twice.
                    product = self._add_assembly(f"{instance_name} ({code})")
                    self._add_component(product, labels[code], Frame(), code)
                self._add_component(root, product, frame, instance_name)
        self._shapes.UpdateAssemblies()

    def step(self, author: str = "", company: str = "") -> bytes:
        """Returns a STEP file in mm, with `author` and `company` in its header."""
        # OpenCascade neither encodes other alphabets as STEP asks, nor wraps long names safely,
        # so it writes tokens, and the names go in afterwards.
        names = [named.name for named in self._named_labels]
        self._set_names([f"NAME{index}_" for index in range(len(names))])
        written_header, data = self._written_step().split(b"FILE_SCHEMA", 1)
        data = re.sub(rb"NAME(\d+)_", lambda token: step_string(names[int(token[1])]), data)
        header = step_header(written_header, self._name, author, company)
        return header + b"FILE_SCHEMA" + data

    def gltf(self, tolerance_mm: float, binary: bool) -> bytes:
        """Returns a glTF file in metres with Y up, meshed to `tolerance_mm`.

        It is a GLB file if `binary`. The text form carries its buffer inside.
        """
        self._set_names([named.name for named in self._named_labels])
        for shape in self._solids:
            triangulate(shape, tolerance_mm)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "model.glb" if binary else "model.gltf")
            writer = RWGltf_CafWriter(TCollection_AsciiString(str(path)), binary)
            writer.SetMergeFaces(True)
            converter = writer.ChangeCoordinateSystemConverter()
            converter.SetInputCoordinateSystem(RWMesh_CoordinateSystem.RWMesh_CoordinateSystem_Zup)
            if not writer.Perform(self._document, TextMap(), Message_ProgressRange()):
                raise RuntimeError("OpenCascade could not write glTF")
            return path.read_bytes() if binary else _with_buffers_inside(path)

    def _written_step(self) -> bytes:
        """Returns the STEP file as OpenCascade writes it."""
        for printer in Message.DefaultMessenger_s().Printers():
            printer.SetTraceLevel(Message_Gravity.Message_Fail)  # or it prints its statistics
        writer = STEPCAFControl_Writer()
        stream = io.BytesIO()
        Interface_Static.SetCVal_s("write.step.unit", "MM")
        Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
        status = writer.Transfer(self._document) and writer.WriteStream(stream)
        if status != IFSelect_ReturnStatus.IFSelect_RetDone:
            raise RuntimeError("OpenCascade could not write STEP")
        return stream.getvalue()

    def _add_part(self, code: str, bodies: list[BuiltBody]) -> Any:
        """Adds one solid, or an assembly of several, and returns its label."""
        if len(bodies) == 1:
            return self._add_body(code, bodies[0])
        part = self._add_assembly(code)
        for built in bodies:
            label = self._add_body(f"{code} {built.body.name}", built)
            self._add_component(part, label, Frame(), built.body.name)
        return part

    def _add_assembly(self, name: str) -> Any:
        """Adds an empty assembly, and returns its label."""
        label = self._shapes.NewShape()
        self._record_name(label, name)
        return label

    def _add_component(self, parent: Any, product: Any, frame: Frame, name: str) -> None:
        label = self._shapes.AddComponent(parent, product, location(frame))
        self._record_name(label, name)

    def _add_body(self, name: str, built: BuiltBody) -> Any:
        """Adds a solid in the colour of its material, and returns its label."""
        label = self._shapes.AddShape(built.shape, False, False)
        self._record_name(label, name)
        colour = Quantity_Color(*built.body.material.colour, Quantity_TypeOfColor.Quantity_TOC_sRGB)
        colours = XCAFDoc_DocumentTool.ColorTool_s(self._document.Main())
        colours.SetColor(label, colour, XCAFDoc_ColorType.XCAFDoc_ColorSurf)
        return label

    def _record_name(self, label: Any, name: str) -> None:
        self._named_labels.append(_NamedLabel(label, one_line(name)))

    def _set_names(self, names: list[str]) -> None:
        for named, name in zip(self._named_labels, names, strict=True):
            TDataStd_Name.Set_s(named.label, TCollection_ExtendedString(name, True))


def _with_buffers_inside(path: Path) -> bytes:
    """Returns a glTF text file with the files of its buffers embedded."""
    scene = json.loads(path.read_bytes())
    for buffer in scene["buffers"]:
        content = (path.parent / buffer["uri"]).read_bytes()
        buffer["uri"] = f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
    return json.dumps(scene).encode()


def brep(shape: Shape) -> bytes:
    """Returns `shape` as a file in OpenCascade's own format."""
    stream = io.BytesIO()
    BRepTools.Write_s(shape, stream)
    return stream.getvalue()
