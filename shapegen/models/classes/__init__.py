"""Random graphs that lie in a class by construction, so that no draw is ever thrown away."""
