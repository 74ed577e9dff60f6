"""Reads a log of measured motion, and judges how far it can be trusted.

Start at `cycle_file.read_cycle`. It finds the table in the file (`table`), chooses the columns
(`column_choice`) and their units (`column_units`), and reads their numbers (`values`). Then
`signal` derives speed and acceleration, and `faults`, `agreement` and `likelier_units` judge them.
"""
