"""The native random stream, and arithmetic that gives the same bits on every machine."""
