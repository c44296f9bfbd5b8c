"""The parser for grammar.lark. Building its tables is a tenth of a command's time, so they are kept."""

import os
import sys
import threading
from contextlib import suppress
from hashlib import sha256
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any

import lark


def build_parser(**options: Any) -> lark.Lark:
    """The tables are a pickle, so they go where bytecode goes."""
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    settings = {key: each if isinstance(each, str | list) else type(each) for key, each in options.items()}
    digest = sha256(f"{lark.__version__} {settings} {grammar}".encode()).hexdigest()[:16]
    kept = Path(cache_from_source(__file__)).with_suffix(f".{digest}")
    with suppress(Exception), kept.open("rb") as file:  # a damaged pickle may raise anything
        return lark.Lark.load(file)
    parser = lark.Lark(grammar, **options)
    if not sys.dont_write_bytecode:
        draft = Path(f"{kept}.{os.getpid()}-{threading.get_ident()}")  # so that nobody reads half a file
        with suppress(OSError):
            with draft.open("wb") as file:
                parser.save(file)
            draft.replace(kept)
    return parser
