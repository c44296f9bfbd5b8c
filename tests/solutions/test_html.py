import re
from html import unescape

from problems.figures import Conventions
from solutions.maths import EI, Name, X, total
from solutions.rendering.html import step_html
from solutions.rendering.html_maths import PHONE_LINE, Typesetter
from solutions.rendering.mathml import MathML
from solutions.steps import Amount, Equation, Sentence, Step, Table, WorkedSolution


def characters(markup):
    return unescape(re.sub("<[^>]*>", "", markup))


def test_a_long_term_is_cut_for_a_phone_and_loses_nothing():
    long = total(X**power * (12.25 + power) for power in range(8))
    for term in (long, long * long, EI * long**2):
        setter = Typesetter(".")
        markup = setter.equation(Equation((term,)))
        assert markup.count("<math") >= 8
        assert setter.widest <= PHONE_LINE
        assert characters(markup) == characters(MathML()(term))


def test_a_term_keeps_its_unit_and_its_punctuation_on_its_line():
    markup = Typesetter(",").words(("at 1.5 m (", Amount(X * 2.5, "kN"), "), then"))
    joined = re.search('<span class="joined">(.*)</span>', markup)[1]
    assert characters(markup).startswith("at 1,5 m ")
    assert re.fullmatch(r"\(.*2,5.*kN\),", characters(joined))


def test_an_authors_text_stays_text():
    text = '<b a="1">'
    table = Table(((text,),), (((text,),),))
    step = Step(text, [Sentence((text, Name(text))), Equation((X,), (text,), text, (text,)), table])
    markup = step_html(WorkedSolution("", "", (step,), {}, {}, Conventions()), 0)
    assert "<b" not in markup
    assert 'a="1"' not in markup
