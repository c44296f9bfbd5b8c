"""The random numbers behind a seed.

They are a hash of the seed, the parameter's name and the number of the try, so they come a batch at a time
and depend on no library's generator. Changing anything here would change every seed's variant.
"""

from hashlib import blake2b

import numpy as np

from analysis.scalars import Array

SEEDS = range(2**63)


def randoms(seeds: Array, attempt: int, name: str) -> Array:
    """One unsigned 64-bit number for each seed."""
    key = int.from_bytes(blake2b(f"{name}:{attempt}".encode(), digest_size=8).digest(), "big")
    return _mixed(_mixed(seeds.astype(np.uint64)) ^ np.uint64(key))


def _mixed(z: Array) -> Array:
    """The output function of the SplitMix64 generator."""
    z = z + np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))
