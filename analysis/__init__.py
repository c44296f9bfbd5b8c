"""Mechanics of plane beams, trusses and frames. Knows nothing of files, students or Django.

Units are any consistent set. Signs, everywhere in Freebody:

- x points right and y up; moments and rotations are counter-clockwise positive.
- A reaction is what the support applies to the structure.
- N is positive in tension. V is positive when it turns the piece clockwise.
- M is positive when it stretches the right-hand side, walking along the run as it is written.
"""
