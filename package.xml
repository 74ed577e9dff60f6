<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Linear CAD</name>
  <description>Parametric linear axes from catalogue tables: guides, drives and motors, with their checks.</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <maintainer email="">The Linear CAD contributors</maintainer>
  <license file="LICENSE">MIT</license>
  <pythonmin>3.10</pythonmin>
  <icon>freecad_workbench/freecad/linear_cad_workbench/icons/workbench.svg</icon>
  <content>
    <workbench>
      <name>Linear CAD</name>
      <classname>LinearCADWorkbench</classname>
      <subdirectory>freecad_workbench</subdirectory>
      <freecadmin>0.20</freecadmin>
      <depend type="python">numpy</depend>
      <tag>linear guide</tag>
      <tag>bearing</tag>
      <tag>machine design</tag>
    </workbench>
  </content>
</package>
