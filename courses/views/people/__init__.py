"""The class list: its students, importing a roster, merging, and sections."""
