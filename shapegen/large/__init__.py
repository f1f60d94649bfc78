"""Graphs larger than memory as files: one file, or a folder of parts that many machines write.

`single` streams a graph into one file. `run` writes a folder of parts: it claims the folder for a
`plan`, has each of the `parts` made `on_threads` or `on_dask`, and writes the index. `checking`
verifies such a folder.
"""
