"""Shapes, text and their placement. Knows nothing of structures.

A point or a direction is a complex number, in pixels, with y up: multiplying by `1j` turns it to the left.
"""
