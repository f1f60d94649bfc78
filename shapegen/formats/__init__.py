"""Graphs in files.

`api` has `read` and `write`, and `declarations` the table of formats. Each format has a module
named after it. A reader takes a `Source` and gives a `RawGraph`, which `raw_graph.finish` makes
into a Graph. A writer is given a graph that `losses.fitted` has reduced to what it can hold.
"""
