"""Published problems and the variants given to students. `problems.store` makes the rows."""

from dataclasses import asdict
from functools import lru_cache
from typing import Any, NoReturn

from django.db import models

from analysis.caching import cached_property
from problems.fields import ExactJSONField
from problems.figures import Figure, draw_structure
from problems.posing import Posing
from problems.problem import Problem, read_problem
from problems.recent import recent
from problems.variant import Variant

_parse = lru_cache(maxsize=512)(read_problem)


class FrozenError(TypeError):
    def __init__(self, model: type[models.Model]) -> None:
        super().__init__(f"A {model._meta.verbose_name} never changes; make a new one.")


class FrozenQuerySet(models.QuerySet):
    def update(self, **kwargs: Any) -> NoReturn:
        raise FrozenError(self.model)


class Frozen(models.Model):
    """A row that is written once, because marks already given depend on it."""

    created_at = models.DateTimeField(auto_now_add=True)

    objects = FrozenQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise FrozenError(type(self))
        super().save(**{**kwargs, "force_insert": True})


class ProblemVersion(Frozen):
    """The text of a problem file. Every course that publishes the same text shares its row."""

    source = models.TextField()
    digest = models.CharField(max_length=64, unique=True)  # SHA-256 of the source
    name = models.TextField()  # of the file, when it was first published
    title = models.TextField()
    topic = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.title

    @property
    def problem(self) -> Problem:
        """The parsed source, cached for the process."""
        return _parse(self.source, self.name)


class StoredVariant(Frozen):
    """One student's numbers. The parameter values define it; the seed only records how they were drawn.

    It keeps the posing that it was drawn with, so that an answer to it always means what it meant when typed.
    """

    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="variants")
    seed = models.PositiveBigIntegerField()
    parameters = ExactJSONField()
    clockwise = models.BooleanField(default=False)
    vertical_count = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Variant {self.pk} of {self.version}"

    @classmethod
    def of(cls, version: ProblemVersion, seed: int, parameters: Any, posing: Posing) -> "StoredVariant":
        """Not yet saved."""
        return cls(version=version, seed=seed, parameters=parameters, **asdict(posing))

    @property
    def posing(self) -> Posing:
        return Posing(self.clockwise, self.vertical_count)

    def twin(self) -> "StoredVariant":
        """A new row for the same numbers, asked in the same way."""
        twin = self.of(self.version, self.seed, self.parameters, self.posing)
        twin.save()
        return twin

    @cached_property
    def variant(self) -> Variant:
        """Shared by the process, with all that has been worked out of it."""
        return recent.get(self.version.problem, self.parameters, self.posing)

    @cached_property
    def figure(self) -> Figure:
        return self.variant.remembered("figure", lambda: draw_structure(self.variant))
