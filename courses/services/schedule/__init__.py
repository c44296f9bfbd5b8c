"""The class's time for an assignment, as its instructor sees and changes it."""
