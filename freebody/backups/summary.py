"""What a backup holds, in a few words."""

_SHOWN = {"courses.course": "course", "courses.user": "account", "grader.submission": "submission"}


def summary(counts: dict[str, int]) -> str:
    shown = [(counts.get(label, 0), noun) for label, noun in _SHOWN.items()]
    return ", ".join(f"{count:,} {noun}{'' if count == 1 else 's'}" for count, noun in shown)
