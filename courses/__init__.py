"""People, assignments, deadlines and the gradebook; the pages."""
