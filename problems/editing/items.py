"""A text that is being edited, as items of sections."""

from dataclasses import dataclass

from analysis.caching import cached_property
from problems.editing.data import Alias, Data, Path, get, with_value
from problems.editing.fields import Form, Section, Values
from problems.editing.marks import marked
from problems.editing.places import Places
from problems.editing.rewriting import rewrite
from problems.editing.sections import ORDER, SECTIONS
from problems.errors import ProblemError

Pair = tuple[str | None, Data]  # an item's key, if its section is a map, and its data


@dataclass(frozen=True)
class Item:
    """It has no `form` if it is written in a way that none covers. `readings` are by kind of form."""

    section: Section
    index: int
    key: str | None
    data: Data
    path: Path
    form: Form | None
    readings: dict[str, Values]

    @property
    def values(self) -> Values:
        return self.readings[self.form.kind] if self.form else {}


class Editable:
    def __init__(self, source: str) -> None:
        self.file = marked(source)
        self.data = self.file.root.data

    @cached_property
    def places(self) -> Places:
        return Places(self.data)

    def items(self, section: Section) -> list[Item]:
        return [self._item(section, index, *pair) for index, pair in enumerate(self.pairs(section))]

    def item(self, section: str, index: int, kind: str = "") -> Item:
        """As that `kind` of form reads it, where several can."""
        pairs = self.pairs(section_called(section))
        if not 0 <= index < len(pairs):
            raise ProblemError("That item is no longer in the file.")
        return self._item(SECTIONS[section], index, *pairs[index], kind)

    def covers(self, section: Section) -> bool:
        """Whether the section is absent, or is the list or the map that it should be."""
        above = (get(self.data, section.path[:n]) for n in range(len(section.path)))
        data = get(self.data, section.path)
        if not all(isinstance(each, dict | None) for each in above) or isinstance(data, Alias):
            return False
        if section.keyed:
            return isinstance(data, dict | None) or (isinstance(data, str) and section.name in ("EI", "EA"))
        return not (section.path and isinstance(data, dict))

    def pairs(self, section: Section) -> list[Pair]:
        data = get(self.data, section.path)
        if data is None or not self.covers(section):
            return []
        if section.keyed:
            return list(data.items()) if isinstance(data, dict) else [("default", data)]
        return [(None, each) for each in data] if isinstance(data, list) else [(None, data)]

    def with_pairs(self, section: Section, pairs: list[Pair]) -> Data:
        """The file's data with these as a section's items. A lone value stays one while it can."""
        if not self.covers(section):
            where = self.file.line_of(section.path) or self.file.line_of(section.path[:1])
            raise ProblemError("The forms cannot read this part of the file. Correct it in the YAML.", where)
        if not section.path:
            return pairs[0][1]
        old = get(self.data, section.path)
        value: Data = dict(pairs) if section.keyed else [data for _, data in pairs]
        if len(pairs) == 1 and isinstance(pairs[0][1], str) and not isinstance(old, dict | list):
            lone = pairs[0][0] == "default" if section.keyed else old is not None
            value = pairs[0][1] if lone else value
        return with_value(self.data, section.path, value if pairs or self._remarked(section) else None, ORDER)

    def saying(self, data: Data) -> str:
        return rewrite(self.file, data)

    def line_of(self, item: Item) -> int:
        return self.file.line_of(item.path or ("title",)) or self.file.line_of(item.section.path) or 1

    def _remarked(self, section: Section) -> bool:
        """Whether a comment follows the section's key, which therefore stays when its last item goes."""
        entry = self.file.root.entry(section.path)
        return bool(entry and self.file.comments(entry.start, self.file.line_end(entry.start)))

    def _item(self, section: Section, index: int, key: str | None, data: Data, kind: str = "") -> Item:
        path = (*section.path, index if key is None else key) if section.path else ()
        expanded = section.expanded(data)
        tried = {f.kind: f.unpack(key, expanded) for f in section.forms if f.fits(expanded, self.places)}
        readings = {name: values for name, values in tried.items() if values is not None}
        kind = kind if kind in readings else next(iter(readings), "")
        form = next((form for form in section.forms if form.kind == kind), None)
        return Item(section, index, key, data, path, form, readings)


def section_called(name: str) -> Section:
    if name not in SECTIONS:
        raise ProblemError(f"There is no section called {name}.")
    return SECTIONS[name]
