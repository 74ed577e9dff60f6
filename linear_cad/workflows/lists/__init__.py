"""Finds the guides in the part list of a machine. `scan.scan` is the way in.

Each row goes through these steps:

1. `row_cells` sorts its cells by the roles of their columns.
2. `recognition` tells whether it names a guide, from the codes that `code_search` finds in it.
3. `ordering` fills in a `Draft`: the part (`identification`, `completion`), the quantity
   (`counting`), and questions on whatever was not understood (`leftovers`).
4. `context` adds the questions that the rest of its table raises.

On request, `drive_codes` finds the parts of drives too, which then take the same steps.
Ordinary words are in `words` and `harmless`. Names of makers and series come from `trade_names`.
"""
