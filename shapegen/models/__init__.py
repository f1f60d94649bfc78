"""The Python builders that manifests bind as `module:name`, by the table in `bindings`."""
