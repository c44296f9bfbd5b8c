"""Numbers that stand for one variant or for a whole batch.

A `Scalar` is a float, an exact `Symbolic` value, or an array with one float for each variant of a batch.
Arrays built from scalars keep the batch axes first. The same code serves them all, because every branch on a
number goes through `agree`, which stops when the variants would part ways; `in_groups` then runs each side on
its own.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias, TypeGuard, TypeVar

import numpy as np
from numpy.typing import NDArray

Scalar: TypeAlias = Any
Array: TypeAlias = NDArray[Any]
T = TypeVar("T")

# Lengths that differ by less than this share of the structure's size are the same length.
SAME_PLACE = 1e-9
_ZERO = np.float64(0)


class Symbolic(ABC):
    """An exact value, which may hold symbols. `float()` gives its value at their examples.

    `analysis.exact` implements it, so that nothing else needs to import SymPy.
    """

    __slots__ = ()

    @property
    @abstractmethod
    def examples(self) -> dict[str, float]:
        """Its symbols, each with its example."""

    @abstractmethod
    def at(self, values: Mapping[str, Any]) -> Any:
        """Its value as a float, or an array, where some symbols have other values than their examples."""

    @abstractmethod
    def refuse_if_swollen(self) -> None:
        """Raises StructureError if it is too large to work with."""

    @abstractmethod
    def simplified(self) -> "Symbolic": ...

    @abstractmethod
    def written(self) -> str:
        """Simplified, in a problem file's syntax: `q*L^2/8`."""

    @abstractmethod
    def typeset(self) -> str:
        """Simplified, as a textbook prints it: `qL²/8`."""


def is_exact(value: Any) -> TypeGuard[Symbolic]:
    return isinstance(value, Symbolic)


def simplified(value: Scalar) -> Scalar:
    return value.simplified() if is_exact(value) else value


def has_symbols(value: Any) -> TypeGuard[Symbolic]:
    return is_exact(value) and bool(value.examples)


class VariantsDiffer(Exception):
    """The variants of a batch need different treatment. `labels` sorts them into groups."""

    def __init__(self, labels: Array) -> None:
        super().__init__("the variants of this batch differ")
        self.labels = labels


def shared(values: Any, axes: int = 0) -> Array:
    """The flags or integers, over the last `axes` axes, that all variants have in common."""
    values = np.asarray(values)
    if values.ndim == axes:
        return values
    rows = values.reshape(-1, *values.shape[values.ndim - axes :])
    if (rows == rows[0]).all():
        return np.asarray(rows[0])
    raise VariantsDiffer(np.unique(rows.reshape(len(rows), -1), axis=0, return_inverse=True)[1].ravel())


def agree(condition: Any) -> bool:
    """Whether `condition` holds, for code that branches on it."""
    return bool(condition if isinstance(condition, (bool, np.bool_)) else shared(condition))


def alone(values: Iterable[Scalar]) -> None:
    """Split a batch into single variants, for work that has no batched form."""
    for value in values:
        if np.ndim(value):
            raise VariantsDiffer(np.arange(len(value)))


def in_groups(work: Callable[[Array], T], indices: Array) -> Iterator[tuple[Array, T]]:
    """Run `work` on the variants at `indices`, in as few batches as can be treated alike."""
    pending = [indices]
    while pending:
        group = pending.pop()
        try:
            result = work(group)
        except VariantsDiffer as split:
            pending.extend(group[split.labels == label] for label in np.unique(split.labels))
        else:
            yield group, result


def stack(values: Sequence[Scalar]) -> Array:
    """The scalars side by side on a new last axis."""
    if np.ndarray not in map(type, values):
        stacked = np.array(values)
    elif len(shapes := {getattr(value, "shape", ()) for value in values}) == 1 and () not in shapes:
        stacked = first_axis_last(np.array(values))
    else:
        arrays = [np.asarray(value) for value in values]
        stacked = zeros_for(arrays, 0, len(arrays))
        for index, array in enumerate(arrays):
            stacked[..., index] = array
    return stacked if stacked.dtype.char in "dO" else stacked.astype(float)


def first_axis_last(values: Array) -> Array:
    return values.T if values.ndim <= 2 else values.transpose(*range(1, values.ndim), 0)


def zeros_for(arrays: Sequence[Array], core: int, *shape: int) -> Array:
    """Zeros of that shape for each variant of the arrays, whose last `core` axes are not the batch's."""
    batch: tuple[int, ...] = ()
    exact = False
    for array in arrays:
        exact = exact or array.dtype.hasobject
        if array.ndim > core and (own := array.shape[: array.ndim - core]) != batch:
            batch = np.broadcast_shapes(batch, own) if batch else own
    return np.zeros(batch + shape, object if exact else float)


def entry(values: Array, index: int) -> Scalar:
    """One scalar out of a stack."""
    return values[index] if values.ndim == 1 else values[..., index]


def pick(values: Array, index: Array, axis: int = -1) -> Scalar:
    """Out of a stack, the entry at each variant's own `index`."""
    if np.ndim(index) == 0:
        return values.take(index, axis=axis)
    values = np.broadcast_to(values, index.shape + values.shape[axis:])
    return values[np.arange(len(index)), index]


def each(value: Scalar) -> Array:
    """A scalar shaped to combine with every entry of a stack."""
    return np.asarray(value)[..., None]


def floats(values: Any) -> Array:
    """Plain floats, for measuring and comparing."""
    return np.asarray(values, dtype=float)


def first(value: Scalar) -> float:
    """The first variant's value, to quote in a message."""
    return float(floats(value).flat[0])


def cleaned(value: Scalar, noise: Scalar) -> Scalar:
    """Zero where the value is only rounding error."""
    if isinstance(value, float) and isinstance(noise, float):
        return _ZERO if abs(value) <= noise else _ZERO + value
    return value * (abs(value) > noise) + 0.0


def power_of_two(value: Scalar) -> Scalar:
    """A number near the value, to scale by without any rounding."""
    return np.exp2(np.rint(np.log2(value)))
