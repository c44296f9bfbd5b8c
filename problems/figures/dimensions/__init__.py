"""Dimensions: `plan` chooses them, and `chains`, `sloping` and `arcs` draw them."""
