"""A free body's unknowns and equations, named and written out."""
