"""The pages on which instructors let people in."""
