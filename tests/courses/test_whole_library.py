"""Every template can be assigned, answered, marked and released on the site."""

import pytest

from courses.services import assignments
from grader.answers import answer_type
from problems.catalogue import TOPICS, catalogue
from tests.courses.classroom import client_for, text_of


@pytest.mark.parametrize("topic", TOPICS)
def test_each_template_earns_full_marks_and_then_shows_its_answers(room, topic):
    client = client_for(room.student)
    problems = [
        assignments.add_problem(room.assignment, problem)
        for problem in catalogue().values()
        if problem.topic == topic
    ]
    for room.problem in problems:
        variant = room.work().variant.variant
        texts = [answer_type(part).right(variant, part) for part in variant.parts]
        page = client.post(room.problem.get_absolute_url(), room.fields(texts), headers={"X-Live": "1"})
        assert "Score 10 / 10" in text_of(page), (room.problem, variant.parameters)
    room.pass_due_date()
    for problem in problems:
        lines = client.get(problem.get_absolute_url()).context["sheet"].lines
        assert all(line.key for line in lines), problem
