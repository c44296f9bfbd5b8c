"""The pages on which an instructor builds an assignment and runs it."""
