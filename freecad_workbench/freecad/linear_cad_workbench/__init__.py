"""The FreeCAD add-on. FreeCAD imports this at every start, so it loads nothing.

The module and class names of the proxies are stored in documents: never rename them.
"""
