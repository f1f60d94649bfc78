"""The judges' own algorithms, which share no code with any library under test."""
