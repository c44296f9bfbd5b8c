"""The gradebook, the work behind each score, and queries about marks. Assistants use all of it."""
