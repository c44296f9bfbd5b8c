"""The codes with which students join a course."""

import secrets

_ALPHABET = "ABCDEFGHJKMNPQRSTVWXYZ23456789"  # nothing that looks like another character on a slide
LENGTH = 10


def new_code() -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(LENGTH))


def read_code(text: str) -> str:
    """The code as it is stored, whatever case, spaces or dashes it was typed with."""
    return "".join(character for character in text.upper() if character.isalnum())


def show_code(code: str) -> str:
    return f"{code[: LENGTH // 2]}-{code[LENGTH // 2 :]}"
