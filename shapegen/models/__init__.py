"""The Python builders that manifests bind as `module:name`. `bindings` has the table of those names."""
