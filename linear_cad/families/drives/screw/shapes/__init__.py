"""The solids and drawings of nuts and screws. The thread is not modelled."""
