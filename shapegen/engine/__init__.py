"""What turns any manifest into edges: rules, operators and chunks. The engine names no shape."""
