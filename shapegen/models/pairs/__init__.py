"""Random graphs that are made by choosing pairs of nodes."""
