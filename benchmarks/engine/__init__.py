"""Times the engine beside other solvers. `make bench` runs it; docs/performance.md has the method."""
