"""Where things are on disk: the pages' files, and the data folder with its secret key."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries templates/ and static/ inside this package; a checkout has them beside it.
IN_CHECKOUT = not (_PACKAGE / "templates").is_dir()
ASSETS = _PACKAGE.parent if IN_CHECKOUT else _PACKAGE


class DataFolderError(Exception):
    def __init__(self, folder: Path, cause: object) -> None:
        super().__init__(
            f"Cannot use the data folder {folder}: {cause}. Mend it, or set FREEBODY_DATA to another folder."
        )


def data_folder(needed: bool = True) -> Path:
    """The folder for the database and the secret key, made for its owner alone if it is new and needed."""
    default = ASSETS / "data" if IN_CHECKOUT else user_data_path("freebody", appauthor=False)
    folder = Path(os.path.expanduser(os.environ.get("FREEBODY_DATA") or default)).absolute()
    if not needed:
        return folder
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except FileExistsError as error:
        raise DataFolderError(folder, "it is not a folder") from error
    except OSError as error:
        raise DataFolderError(folder, error.strerror) from error
    return folder


def secret_key(folder: Path) -> str:
    """The key kept in the folder, generated on first use. Processes that start together get the same one."""
    path = folder / "secret-key"
    try:
        if not path.exists():
            _create_whole(path, secrets.token_urlsafe(50))
        key = path.read_text(encoding="utf-8", errors="replace").strip()
    except OSError as error:
        raise DataFolderError(folder, error.strerror) from error
    if not key:
        raise DataFolderError(folder, f"the file {path.name} is empty (delete it to get a new key)")
    return key


def _create_whole(path: Path, text: str) -> None:
    """Make an owner-only file that nobody sees half written, unless another process gets there first."""
    with tempfile.NamedTemporaryFile("w", dir=path.parent, encoding="utf-8") as draft:
        draft.write(text)
        draft.flush()
        os.fsync(draft.fileno())
        with suppress(FileExistsError):
            os.link(draft.name, path)
