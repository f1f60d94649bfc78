"""A guard on what has been released. README.md says how it works."""
