"""What turns knobs into edges: rules, operators, and plain functions that manifests bind as `module:function`.

A manifest can bind just the functions that a module lists in `BUILDERS`.
"""
