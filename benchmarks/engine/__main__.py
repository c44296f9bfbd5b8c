"""`python -m benchmarks.engine`. It starts again with the settings that libraries read only as they load."""

import os
import sys
import sysconfig
from importlib import import_module
from pathlib import Path

# OpenSeesPy's wheel does not find its own libraries.
_LIBRARIES = str(Path(sysconfig.get_path("platlib"), "openseespylinux", "lib"))
_SETTINGS = {
    "OPENBLAS_NUM_THREADS": "1",
    "OMP_NUM_THREADS": "1",
    "VECLIB_MAXIMUM_THREADS": "1",
    "MPLBACKEND": "agg",
    "LD_LIBRARY_PATH": _LIBRARIES,
}
_OLD_KERNELS = ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")  # which would slow every solver that uses NumPy

environment = {key: value for key, value in os.environ.items() if key not in _OLD_KERNELS} | _SETTINGS
if environment != dict(os.environ):
    os.execve(sys.executable, [sys.executable, "-m", __package__, *sys.argv[1:]], environment)
import_module(f"{__package__}.measuring").main(prog_name=f"python -m {__package__}")
