"""A table as an xlsx workbook, in which text is never a formula or a number."""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, NamedStyle
from openpyxl.utils import get_column_letter

from courses.services.exports.cells import Cell, as_text

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_xlsx(table: Sequence[Sequence[Cell]]) -> bytes:
    """The first row is the header. It and the first two columns stay in view."""
    book = Workbook(write_only=True)
    wrapped = Alignment(wrap_text=True, vertical="bottom")
    book.add_named_style(NamedStyle("Column heading", Font(name="Calibri", sz=11, b=True), alignment=wrapped))
    sheet = book.create_sheet("Grades")
    sheet.freeze_panes = "C2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table[0]))}{len(table)}"
    for number, (_, *cells) in enumerate(zip(*table, strict=True), start=1):
        longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(longest + 2, 14), 50)
    header = [_text(sheet, str(heading)) for heading in table[0]]
    for heading in header:
        heading.style = "Column heading"
    sheet.append(header)
    for row in table[1:]:
        sheet.append(
            [(_text(sheet, cell) if cell else None) if isinstance(cell, str) else cell for cell in row]
        )
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def _text(sheet: Any, text: str) -> Any:
    text = _NOT_IN_XML.sub("", text)
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    if text[:1].isdigit() or as_text(text) != text:
        cell.quotePrefix = True  # so that it stays text when it is edited
    return cell
