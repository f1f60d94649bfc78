"""Random graphs that grow one node at a time."""
