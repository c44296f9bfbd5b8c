"""The gradebook as files. Each is written from the `Gradebook` that the screen shows."""
