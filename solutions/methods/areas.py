from solutions.errors import Unfit
from solutions.methods.base import Method


class METHOD(Method):
    def vet(self) -> None:
        raise Unfit("PLACEHOLDER")

    def work(self) -> None: ...
