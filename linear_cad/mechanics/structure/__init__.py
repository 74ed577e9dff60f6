"""What holds the table: restraint, fit, screw joints, bending and stiffness."""
