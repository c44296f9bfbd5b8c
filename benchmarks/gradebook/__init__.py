"""How long the gradebook, its statistics and its exports take for a large class."""
