"""Published graphs: fetched once, checked, and kept in a cache."""

from .library import cache_folder, fetch, info, load, names, path, properties, reference

__all__ = ["cache_folder", "fetch", "info", "load", "names", "path", "properties", "reference"]
