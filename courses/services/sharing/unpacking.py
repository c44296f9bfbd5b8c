"""The problem files among those that someone sent, loose or in zips. All of it happens in memory."""

import re
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from django.core.files.uploadedfile import UploadedFile

from courses.services.errors import Refused
from problems.errors import ProblemError
from problems.files.decoding import decode
from problems.problem import MAX_BYTES

MB = 1_000_000
MAX_PROBLEM_FILES = 500
MAX_ENTRIES = 2000  # files of any kind
MAX_PACKED = 20 * MB
MAX_UNPACKED = 50 * MB

_YAML = (".yaml", ".yml", ".yaml.txt", ".yml.txt")
_OTHER_ARCHIVES = (".7z", ".rar", ".tar", ".gz", ".tgz", ".bz2", ".xz")
_LITTER = re.compile(r"(^|/)(__macosx/|\.git/|\._[^/]*$|(\.ds_store|thumbs\.db|desktop\.ini)$)", re.I)
_PROBLEM_KEY = re.compile(r"^[ \t]*(format|structure|ask) *:", re.I | re.M)
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    OSError,
    ValueError,
    OverflowError,
    RuntimeError,
)
_ENCRYPTED, _NAMED_IN_UTF8 = 0x1, 0x800  # flags of a zip's entry
_ZIP_ENTRY = b"PK\x01\x02"  # begins each line of a zip's directory


@dataclass(frozen=True)
class Found:
    """A file's text, or else the `fault` that keeps it from being read, or why it is `skipped`."""

    name: str
    source: str = ""
    fault: str = ""
    skipped: str = ""


@dataclass(frozen=True)
class _Unread:
    name: str
    size: int
    read: Callable[[], bytes]
    fault: str = ""

    def ends(self, *endings: str) -> bool:
        return self.name.casefold().endswith(endings)


def unpack(files: Sequence[UploadedFile]) -> list[Found]:
    """Raises Refused, before anything is unpacked, if they are past a limit."""
    if (packed := sum(file.size or 0 for file in files)) > MAX_PACKED:
        raise Refused(f"These are {packed / MB:.1f} MB, over the limit of {MAX_PACKED // MB} MB at a time.")
    if is_one_file(files):
        return [_read(_loose(files[0]), chosen=True)]
    unread: list[_Unread] = []
    for file in files:
        unread += _in_zip(file, prefixed=len(files) > 1) if _is_zip(file) else [_loose(file)]
        _require_within_limits(unread)
    found = [_read(each) for each in unread if not _LITTER.search(each.name)]
    if not found:
        raise Refused("There are no problem files in this. They end in .yaml, .yml or .txt.")
    return found


def is_one_file(files: Sequence[UploadedFile]) -> bool:
    return len(files) == 1 and not _is_zip(files[0])


def shown_name(name: str | None) -> str:
    """With composed accents, forward slashes and no control characters, and of a length to print."""
    name = unicodedata.normalize("NFC", name or "").replace("\\", "/")
    name = "".join("?" if unicodedata.category(letter) in ("Cc", "Cf", "Cs") else letter for letter in name)
    return name if len(name) <= 200 else "…" + name[-199:]


def _require_within_limits(unread: list[_Unread]) -> None:
    if len(unread) > MAX_ENTRIES:
        raise _too_many_entries()
    count = sum(each.ends(*_YAML, ".txt") and not _LITTER.search(each.name) for each in unread)
    if count > MAX_PROBLEM_FILES:
        raise Refused(f"There are over {MAX_PROBLEM_FILES} problem files, the limit. Send them in parts.")
    if sum(each.size for each in unread) > MAX_UNPACKED:
        raise Refused(f"Unpacked, this is over the limit of {MAX_UNPACKED // MB} MB. Zip the problems alone.")


def _too_many_entries() -> Refused:
    return Refused(f"There are over {MAX_ENTRIES} files and folders, the limit. Zip the problems alone.")


def _is_zip(file: UploadedFile) -> bool:
    return (file.name or "").casefold().endswith(".zip") or _start(file, 4) in (b"PK\x03\x04", b"PK\x05\x06")


def _start(file: UploadedFile, size: int) -> bytes:
    file.seek(0)
    return bytes(file.read(size))


def _loose(file: UploadedFile) -> _Unread:
    return _Unread(shown_name(file.name), file.size or 0, partial(_start, file, MAX_BYTES))


def _in_zip(file: UploadedFile, prefixed: bool) -> Iterator[_Unread]:
    name = shown_name(file.name)
    if _start(file, MAX_PACKED).count(_ZIP_ENTRY) > 2 * MAX_ENTRIES:  # so many are slow even to list
        raise _too_many_entries()
    try:
        archive = zipfile.ZipFile(file)
    except _DAMAGE:
        yield _Unread(name, 0, bytes, "This zip is damaged, or is not a zip. Make it again.")
        return
    for entry in archive.infolist():
        path = shown_name(f"{name}/" * prefixed + _entry_name(entry))
        if not path.endswith("/"):
            yield _Unread(path, entry.file_size, partial(_extract, archive, entry), _obstacle(entry))


def _entry_name(entry: zipfile.ZipInfo) -> str:
    """macOS and Linux write names in UTF-8 without saying so."""
    if not entry.flag_bits & _NAMED_IN_UTF8:
        with suppress(UnicodeError):
            return entry.filename.encode("cp437").decode()
    return entry.filename


def _obstacle(entry: zipfile.ZipInfo) -> str:
    if entry.flag_bits & _ENCRYPTED:
        return "It is encrypted. Make the zip again without a password."
    # The other methods cannot be stopped at a size, so an entry that lies about its own could fill memory.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "It is packed by an unusual method. Make the zip again with the standard one, Deflate."
    return ""


def _extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    try:
        with archive.open(entry) as file:
            return file.read(MAX_BYTES + 1)
    except _DAMAGE:
        raise ProblemError("It is damaged in the zip. Make the zip again.") from None


def _read(file: _Unread, chosen: bool = False) -> Found:
    """A file that was `chosen` on its own is meant as a problem, whatever it is called."""
    if file.ends(".zip"):
        return Found(file.name, fault=file.fault or "A zip inside a zip is not opened. Upload it on its own.")
    if file.ends(*_OTHER_ARCHIVES):
        return Found(file.name, fault="Only zip archives are opened. Unpack this one, and upload its files.")
    meant = chosen or file.ends(*_YAML)
    if not (meant or file.ends(".txt")):
        return Found(file.name, skipped="Problem files end in .yaml, .yml or .txt.")
    if file.fault:
        return Found(file.name, fault=file.fault)
    if file.size > MAX_BYTES:
        return Found(file.name, fault=f"It is over the limit of {MAX_BYTES // 1000} kB for a problem file.")
    try:
        source = decode(file.read())
    except ProblemError as error:
        return Found(file.name, fault=error.cause)
    if meant or _PROBLEM_KEY.search(source):
        return Found(file.name, source)
    return Found(file.name, skipped="This text has no format, structure or ask, so it is not a problem.")
