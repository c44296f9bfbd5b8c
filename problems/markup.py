"""From Markdown to HTML."""

import nh3
from markdown_it import MarkdownIt

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")


def to_html(markdown: str) -> str:
    """Markup that is safe to put in a page. HTML in the source stays text."""
    return nh3.clean(_MARKDOWN.render(markdown))
