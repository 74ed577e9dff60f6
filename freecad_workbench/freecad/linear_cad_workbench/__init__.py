"""The FreeCAD add-on. FreeCAD imports this at every start, so it loads nothing.

FreeCAD runs init.py and init_gui.py. The objects of a document stand beside them, in
part_object.py, axis_object.py, layout_object.py, plate_object.py and hole_sketch.py; the packages
hold the rest, by job.

Documents store the module and class names of the proxies in those five files, and of the view
providers in gui/view_providers.py: never rename or move them.
"""
