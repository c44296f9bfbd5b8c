"""The pages on which people are let in."""
