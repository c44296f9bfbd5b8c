"""The studio, where instructors write problems."""
