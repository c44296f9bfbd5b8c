"""Our scores, filled into a learning management system's own export."""
