"""What holds a screw and joins it to table and motor: supports, housings, couplings, brackets."""
