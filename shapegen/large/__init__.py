"""Graphs larger than memory as files: one stream, or parts that any number of machines write."""
