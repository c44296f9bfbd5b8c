"""`{% include %}` for the answer sheet, which has some fifty pieces and is rendered for every submission."""

from django import template
from django.template.base import NodeList, Parser, Token

register = template.Library()


class _Inlined(template.Node):
    def __init__(self, nodelist: NodeList) -> None:
        self.nodelist = nodelist

    def render(self, context: template.Context) -> str:
        return self.nodelist.render(context)


@register.tag
def inline(parser: Parser, token: Token) -> template.Node:
    """`{% inline "name.html" %}` looks the template up once. It shares its host's context."""
    match token.split_contents():
        case [_, name] if name[0] == name[-1] == '"':
            return _Inlined(template.Engine.get_default().get_template(name[1:-1]).nodelist)
    raise template.TemplateSyntaxError('Write {% inline "name.html" %}, or else use include.')
