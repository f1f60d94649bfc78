"""The parts of tools/sweep_networkx.py."""
