"""STEP, glTF and BREP, with names, colours and instances."""

import base64
import io
import json
import re
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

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
from linear_cad.base.version import __version__
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.mesh import triangulate
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.occ.topology import Shape, TextMap, location

Instance = tuple[str, str, Frame]  # its own name, the name of its part, and where it is


class Document:
    """One part, or an assembly that stores each of its parts once."""

    def __init__(
        self,
        parts: Mapping[str, list[BuiltBody]],
        name: str = "",
        instances: Sequence[Instance] = (),
    ) -> None:
        self._name = name or next(iter(parts))
        self._document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
        XCAFDoc_DocumentTool.SetLengthUnit_s(self._document, 0.001)
        self._shapes = XCAFDoc_DocumentTool.ShapeTool_s(self._document.Main())
        self._solids = [shape for bodies in parts.values() for _, shape in bodies]
        self._names: list[tuple[Any, str]] = []
        labels = {code: self._add_part(code, bodies) for code, bodies in parts.items()}
        if instances:
            root = self._named(self._shapes.NewShape(), name)
            counts = Counter(code for _, code, _ in instances)
            for instance, code, frame in instances:
                product = labels[code]
                if counts[code] > 1 and len(parts[code]) > 1:
                    # CadQuery names a sub-assembly by its product, and refuses a name twice.
                    product = self._named(self._shapes.NewShape(), f"{instance} ({code})")
                    self._add_component(product, labels[code], Frame(), code)
                self._add_component(root, product, frame, instance)
        self._shapes.UpdateAssemblies()

    def step(self, author: str = "", company: str = "") -> bytes:
        # OpenCascade neither encodes other alphabets as STEP asks, nor wraps long names safely,
        # so it writes tokens, and the names go in afterwards.
        self._set_names([f"NAME{index}_" for index in range(len(self._names))])
        for printer in Message.DefaultMessenger_s().Printers():
            printer.SetTraceLevel(Message_Gravity.Message_Fail)
        writer, stream = STEPCAFControl_Writer(), io.BytesIO()
        Interface_Static.SetCVal_s("write.step.unit", "MM")
        Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
        done = writer.Transfer(self._document) and writer.WriteStream(stream)
        if done != IFSelect_ReturnStatus.IFSelect_RetDone:
            raise RuntimeError("OpenCascade could not write STEP")
        header, data = stream.getvalue().split(b"FILE_SCHEMA", 1)
        data = re.sub(rb"NAME(\d+)_", lambda token: _step_text(self._names[int(token[1])][1]), data)
        return _step_header(header, self._name, author, company) + b"FILE_SCHEMA" + data

    def gltf(self, tolerance_mm: float, binary: bool) -> bytes:
        """In metres with Y up, as glTF asks. The text form carries its buffer inside."""
        self._set_names([name for _, name in self._names])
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
            if binary:
                return path.read_bytes()
            scene = json.loads(path.read_bytes())
            for buffer in scene["buffers"]:
                data = base64.b64encode(Path(folder, buffer["uri"]).read_bytes()).decode()
                buffer["uri"] = f"data:application/octet-stream;base64,{data}"
            return json.dumps(scene).encode()

    def _add_part(self, code: str, bodies: list[BuiltBody]) -> Any:
        if len(bodies) == 1:
            return self._add_body(code, bodies[0])
        part = self._named(self._shapes.NewShape(), code)
        for built in bodies:
            body = self._add_body(f"{code} {built[0].name}", built)
            self._add_component(part, body, Frame(), built[0].name)
        return part

    def _add_component(self, parent: Any, product: Any, frame: Frame, name: str) -> None:
        self._named(self._shapes.AddComponent(parent, product, location(frame)), name)

    def _add_body(self, name: str, built: BuiltBody) -> Any:
        body, shape = built
        label = self._named(self._shapes.AddShape(shape, False, False), name)
        colour = Quantity_Color(*body.material.colour, Quantity_TypeOfColor.Quantity_TOC_sRGB)
        colours = XCAFDoc_DocumentTool.ColorTool_s(self._document.Main())
        colours.SetColor(label, colour, XCAFDoc_ColorType.XCAFDoc_ColorSurf)
        return label

    def _named(self, label: Any, name: str) -> Any:
        self._names.append((label, one_line(name)))
        return label

    def _set_names(self, names: list[str]) -> None:
        for (label, _), name in zip(self._names, names, strict=True):
            TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))


def _step_header(written: bytes, name: str, author: str, company: str) -> bytes:
    """Up to the schema. Of the header that OpenCascade wrote, only its own name is kept."""
    processor = re.search(rb"Open CASCADE STEP processor [\d.]+", written)
    now = datetime.now().astimezone().isoformat(timespec="seconds")
    title, stamp, by, owner, program = (
        _step_text(one_line(text)[:256])
        for text in (name, now, author, company, f"Linear CAD {__version__}")
    )
    return (
        b"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('%b'),'2;1');\n"
        b"FILE_NAME('%b','%b',('%b'),('%b'),'%b','%b','');\n"
    ) % (title, title, stamp, by, owner, processor[0] if processor else b"", program)


def _step_text(text: str) -> bytes:
    """A string's inside, as ISO 10303-21 writes it."""

    def encoded(run: re.Match[str]) -> str:
        return f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\"

    return re.sub(r"[^ -~]+", encoded, text.replace("\\", "\\\\").replace("'", "''")).encode()


def brep(shape: Shape) -> bytes:
    stream = io.BytesIO()
    BRepTools.Write_s(shape, stream)
    return stream.getvalue()
