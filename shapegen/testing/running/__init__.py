"""Calling the code under test: a function, a function in a child process, or a program."""
