"""N, V and M along members: at single sections, as functions of x, and by areas."""
