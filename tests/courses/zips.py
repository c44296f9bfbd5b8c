"""Zips for the tests of importing and exporting."""

import io
import zipfile

from tests.courses.classroom import FIXED


def titled(title):
    return FIXED.replace("The same for everyone", title)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def unzipped(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


UNKNOWN_NODE = FIXED.replace("at: C", "at: Z")  # on line 8

AS_PEOPLE_MAKE_THEM = {
    "Statik/": "",
    "Statik/Woche 1/Tra\N{COMBINING DIAERESIS}ger.yaml": titled("Träger").encode("cp1252"),
    "Statik\\Woche 2\\BEAM.YAML": titled("Wide").replace("\n", "\r\n").encode("utf-16"),
    "Statik/梁.yml": titled("梁").encode("utf-8-sig"),
    "Statik/notepad.txt": titled("Notepad"),
    "Statik/copy of notepad.yaml": titled("Notepad"),
    "Statik/unknown node.yaml": UNKNOWN_NODE,
    "Statik/empty.yaml": "",
    "Statik/older.zip": zipped({"inner.yaml": titled("Inner")}),
    "Statik/README.txt": "Problems for the first weeks.",
    "Statik/notes.pdf": b"%PDF\0",
    "Statik/.DS_Store": b"\0\0\0\1Bud1",
    "Statik/._notepad.txt": b"\0\5\x16\7",
    "__MACOSX/Statik/._梁.yml": b"\0\5\x16\7",
}
