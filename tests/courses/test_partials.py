"""`{% inline %}` gives what `{% include %}` does."""

import pytest
from django.template import Context, Template, TemplateSyntaxError


def test_it_renders_in_its_hosts_context_and_escapes():
    context = {"lines": [{"text": "<b>1"}, {"text": "2"}]}
    inlined, included = (
        Template(f'{{% for line in lines %}}{{% {tag} "problem/typed.html" %}}{{% endfor %}}').render(
            Context(context)
        )
        for tag in ("inline", "include")
    )
    assert inlined == included
    assert "&lt;b&gt;1" in inlined


@pytest.mark.parametrize("tag", ["inline", "inline name", 'inline "problem/typed.html" with a=1'])
def test_it_takes_only_a_fixed_name(tag):
    with pytest.raises(TemplateSyntaxError, match="or else use include"):
        Template(f"{{% {tag} %}}")
