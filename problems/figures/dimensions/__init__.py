"""Dimensions: `plan` chooses them, and `chains` and `sloping` draw them."""
