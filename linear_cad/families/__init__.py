"""The guide families. `registry` finds them; each package holds one."""
