"""Reads a class list, as a learning system exports it or as someone typed it. Start at `reader`."""
