"""What the analysis raises when a structure cannot be used."""


class StructureError(Exception):
    """A structure, or a question about it, that makes no sense.

    `part` is the member, release, support, load or stiffness at fault, or a node's name, so that a caller
    can point at its source.
    """

    def __init__(self, cause: str, part: object = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.part = part


class MechanismError(StructureError):
    """The structure can move without straining."""
