"""Problems as a zip."""

import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Iterator
from itertools import chain, count

from courses.services.exports.cells import file_name
from problems.problem import Problem

_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")  # Windows has no files of these names


def pack(problems: Iterable[Problem], numbered: bool = False) -> bytes:
    """A file for each different text. If `numbered`, their names keep them in order."""
    titles = {problem.source: problem.title for problem in problems}
    stems = [file_name(title, "") for title in titles.values()]
    if numbered:
        stems = [f"{number:02}-{stem}" for number, stem in enumerate(stems, start=1)]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for stem, source in zip(_distinct(stems), titles, strict=True):
            entry = zipfile.ZipInfo(f"{stem}.yaml")
            entry.external_attr = 0o100644 << 16  # a plain file that all may read
            archive.writestr(entry, source.encode(), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _distinct(stems: list[str]) -> Iterator[str]:
    """Even on a disk that ignores case and how accents are composed."""
    taken: set[str] = set()
    for stem in stems:
        for name in chain([stem], map(f"{stem}-{{}}".format, count(2))):
            folded = unicodedata.normalize("NFKD", name).casefold()
            if folded not in taken and not _DEVICE.fullmatch(folded):
                taken.add(folded)
                yield name
                break
