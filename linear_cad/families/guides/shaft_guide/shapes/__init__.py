"""The solids and drawings of bushings and shafts.

Each public shape function turns a `Spec` into a `Model`. It builds the bodies at once and leaves
the drawing to a function, because `select` needs hundreds of recipes and no drawing. Lengths are
in mm. A bare factor in an outline, such as 0.45, is our own proportion for what is not printed.
"""
