"""A thread's processor time, as another thread can read it. `time.thread_time` only reads the caller's."""

import ctypes
import sys
import threading
import time
from collections.abc import Callable
from functools import partial

Clock = Callable[[], float]

if sys.platform == "win32":
    _KERNEL = ctypes.WinDLL("kernel32")
    _KERNEL.OpenThread.restype = ctypes.c_void_p
    _QUERY_LIMITED_INFORMATION = 0x0800

    def _seconds(thread: int) -> float:
        handle = ctypes.c_void_p(_KERNEL.OpenThread(_QUERY_LIMITED_INFORMATION, False, thread))
        times = [ctypes.c_uint64() for _ in ("created", "ended", "kernel", "user")]
        _KERNEL.GetThreadTimes(handle, *map(ctypes.byref, times))
        _KERNEL.CloseHandle(handle)
        return (times[2].value + times[3].value) / 1e7

    def _native_clock() -> Clock:
        return partial(_seconds, threading.get_native_id())

elif sys.platform == "darwin":
    _SYSTEM = ctypes.CDLL(None)
    _THREAD_BASIC_INFO = 3

    def _seconds(port: int) -> float:
        info = (ctypes.c_int * 10)()  # seconds and microseconds as user, then as system, then six others
        _SYSTEM.thread_info(port, _THREAD_BASIC_INFO, info, ctypes.byref(ctypes.c_uint(len(info))))
        return float(info[0] + info[2] + (info[1] + info[3]) / 1e6)

    def _native_clock() -> Clock:
        return partial(_seconds, _SYSTEM.pthread_mach_thread_np(ctypes.c_void_p(threading.get_ident())))

else:

    def _native_clock() -> Clock:
        return partial(time.clock_gettime, time.pthread_getcpuclockid(threading.get_ident()))


def thread_clock() -> Clock:
    """Of the calling thread. Where the system's reading is not to be had, of the whole process."""
    try:
        clock = _native_clock()
        return clock if abs(clock() - time.thread_time()) < 0.1 else time.process_time
    except (OSError, AttributeError):
        return time.process_time
