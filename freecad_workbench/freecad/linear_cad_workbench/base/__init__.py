"""What all of the add-on needs of FreeCAD: objects, properties, proxies, labels and shapes."""
