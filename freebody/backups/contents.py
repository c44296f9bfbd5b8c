"""Which tables a backup holds, and which of their rows are one course's."""

from typing import Any

from django.apps.registry import Apps
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model, QuerySet

from freebody.backups.archive import Key
from freebody.backups.errors import BackupError

APPS = ("problems", "grader", "courses")
# Django's permissions, which are not used, and what can be worked out again.
LEFT_OUT = ("courses.user_groups", "courses.user_user_permissions", "grader.kepttrials")
COURSE = "courses.course"

# A row is a course's if the row that this field names is. A test holds this and SHARED complete.
PARENTS = {
    "courses.accesslink": "course",
    "courses.assignedproblem": "assignment",
    "courses.assignment": "course",
    "courses.draft": "course",
    "courses.extension": "assignment",
    "courses.hint": "work",
    "courses.import": "course",
    "courses.importedfile": "batch",
    "courses.kepttext": "draft",
    "courses.membership": "course",
    "courses.membership_sections": "membership",
    "courses.outcome": "regrade",
    "courses.override": "problem",
    "courses.pool": "assignment",
    "courses.query": "work",
    "courses.regrade": "problem",
    "courses.rosterupload": "course",
    "courses.savedanswers": "work",
    "courses.section": "course",
    "courses.sitting": "assignment",
    "courses.spare": "problem",
    "courses.upload": "course",
    "courses.work": "problem",
    "grader.mark": "submission",
    "grader.submission": "variant",
}
# A row of these is a course's if one of the course's rows names it.
SHARED = ("courses.user", "problems.problemversion", "problems.storedvariant")

Tables = dict[str, type[Model]]


def tables_of(apps: Apps) -> Tables:
    models = (model for model in apps.get_models(include_auto_created=True) if model._meta.app_label in APPS)
    found = {model._meta.label_lower: model for model in models}
    return {label: found[label] for label in sorted(found) if label not in LEFT_OUT}


def tables_at(migrations: list[Key], whose: str) -> Tables:
    """As they were after those migrations, whatever the models are now."""
    loader = MigrationLoader(None)
    if unknown := [".".join(key) for key in migrations if key not in loader.graph.nodes]:
        raise BackupError(
            f"The {whose} is from a newer Freebody: this one has no migration {unknown[0]}. Upgrade first."
        )
    return tables_of(loader.project_state(migrations).apps)


def columns_of(model: type[Model]) -> dict[str, Any]:
    """The fields by their names in a backup."""
    return {field.attname: field for field in model._meta.concrete_fields}


def rows_of(tables: Tables, label: str, course: int | None) -> QuerySet[Any]:
    """With no course, all of them."""
    rows = tables[label]._base_manager.order_by()
    if course is None:
        return rows
    if label == COURSE:
        return rows.filter(pk=course)
    if label in SHARED:
        first, *others = (
            rows_of(tables, holder, course).values(name)
            for holder, name, target in _references(tables)
            if target == label
        )
        return rows.filter(pk__in=first.union(*others, all=True) if others else first)
    parent = _target(tables[label]._meta.get_field(PARENTS[label]))
    return rows.filter(**{f"{PARENTS[label]}__in": rows_of(tables, parent, course)})


def check_stands_alone(tables: Tables, course: int) -> None:
    """A course that leans on another's rows would make a file that cannot be restored."""
    for holder, name, target in _references(tables):
        if target not in SHARED:
            naming = rows_of(tables, holder, course).exclude(**{name: None})
            if naming.count() != naming.filter(**{f"{name}__in": rows_of(tables, target, course)}).count():
                raise BackupError(
                    f"The {name} of a row of {holder} lies outside course {course}. Back up the whole site."
                )


def _references(tables: Tables) -> list[tuple[str, str, str]]:
    """Each foreign key that is not a parent: its table, its name, and the table that it points to."""
    return [
        (label, field.name, _target(field))
        for label, model in tables.items()
        for field in model._meta.concrete_fields
        if field.is_relation and field.name != PARENTS.get(label)
    ]


def _target(field: Any) -> str:
    return field.related_model._meta.label_lower
