"""A solution's steps as HTML with MathML, which is safe to put in a page. `solution.css` lays it out."""

from solutions.rendering.html_maths import PHONE_LINE, Typesetter
from solutions.steps import Equation, Picture, Sentence, Table, Words, WorkedSolution

# Beyond these, the working needs the whole width, and its figures go above it.
_COLUMNS_BESIDE_A_FIGURE = 4
_CHARACTERS_BESIDE_A_FIGURE = 45


def step_anchor(index: int) -> str:
    return f"step-{index + 1}"


def step_html(solution: WorkedSolution, index: int) -> str:
    """One step, which holds nothing of any other. Its figures are drawn now."""
    step, anchor, mark = solution.steps[index], step_anchor(index), solution.conventions.decimal_mark
    setter = Typesetter(mark)
    title = setter.text(step.title)
    working, figures, wide = [], [], False
    for block in step.blocks:
        setter.widest = 0
        match block:
            case Sentence(words):
                working.append(_paragraph("sentence", setter.words(words), setter))
            case Equation():
                working.append(_paragraph("equation", setter.equation(block), setter))
            case Table():
                working.append(_table(block, title, setter))
                wide |= len(block.header) > _COLUMNS_BESIDE_A_FIGURE
            case Picture(draw, caption):
                svg = draw().with_decimal_mark(mark).svg
                under = f"<figcaption>{setter.text(caption)}</figcaption>" * (caption != step.title)
                figures.append(f"<figure>{svg}{under}</figure>")
        wide |= setter.widest > _CHARACTERS_BESIDE_A_FIGURE
    layout = " beside" if figures and working and not wide else ""
    return (
        f'<section class="step{layout}" id="{anchor}" tabindex="-1">'
        f'<h3><a class="ordinal" href="#{anchor}" aria-label="Step {index + 1}">{index + 1}</a> {title}</h3>'
        f"{_division('figures', figures)}{_division('working', working)}</section>"
    )


def _division(role: str, items: list[str]) -> str:
    return f'<div class="{role}">{"".join(items)}</div>' if items else ""


def _paragraph(role: str, content: str, setter: Typesetter) -> str:
    """One that may be too wide for a phone scrolls, by the keyboard too."""
    if setter.widest > PHONE_LINE:
        return f'<div class="scroll" tabindex="0"><p class="{role}">{content}</p></div>'
    return f'<p class="{role}">{content}</p>'


def _table(table: Table, title: str, setter: Typesetter) -> str:
    def heading(cell: Words, scope: str) -> str:
        content = setter.words(cell)
        wordy = ' class="wordy"' * (sum(item.count(" ") for item in cell if isinstance(item, str)) > 2)
        return f'<th scope="{scope}"{wordy}>{content}</th>' if content else "<td></td>"

    header = "".join(heading(cell, "col") for cell in table.header)
    rows = []
    for index, (first, *others) in enumerate(table.rows):
        cells = "".join(f"<td>{setter.words(cell)}</td>" for cell in others)
        start = '<tr class="ruled">' if index in table.ruled else "<tr>"
        rows.append(f"{start}{heading(first, 'row')}{cells}</tr>")
    many = ' class="many"' * (len(table.header) > 2 * _COLUMNS_BESIDE_A_FIGURE)
    return (
        f'<div class="scroll" role="group" aria-label="Table: {title}" tabindex="0">'
        f"<table{many}><thead><tr>{header}</tr></thead><tbody>{''.join(rows)}</tbody></table></div>"
    )
