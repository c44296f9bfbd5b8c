"""How well the library is marked. Run it as `python -m benchmarks.marking`."""
