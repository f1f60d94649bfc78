"""Published graphs: fetched once, checked, and kept in a cache.

Wherever a function takes the name of a built-in dataset, it also takes the path of a YAML file that
declares one of your own. Fetching needs shapegen's extra `datasets`.
"""

from .declaration import info, names
from .library import cache_folder, fetch, load, path, properties, reference

__all__ = ["cache_folder", "fetch", "info", "load", "names", "path", "properties", "reference"]
