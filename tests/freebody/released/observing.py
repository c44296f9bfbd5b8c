"""What a site gives its people, in a form that can be recorded and compared."""

import csv
import io

from courses.models import Course, Role
from grader.models import Submission
from tests.courses.classroom import client_for


def gradebook_csv(course):
    teacher = course.memberships.filter(role=Role.INSTRUCTOR).earliest("pk")
    response = client_for(teacher).get(f"/courses/{course.pk}/gradebook.csv")
    assert response.status_code == 200
    return response.getvalue().decode("utf-8-sig")


def gradebooks():
    return {str(each.pk): list(csv.reader(io.StringIO(gradebook_csv(each)))) for each in Course.objects.all()}


def submissions():
    return {
        str(each.pk): {
            "received_at": each.received_at.isoformat(),
            "parameters": each.variant.parameters,
            "answers": each.answers,
            "status": each.status,
            "score": each.mark.score if each.marked else None,
        }
        for each in Submission.objects.all()
    }


def problem_links():
    """The problems that each student's pages lead to, and so the picks from pools."""
    links = {}
    for course in Course.objects.all():
        for member in course.memberships.filter(role=Role.STUDENT).exclude(user__password__startswith="!"):
            client, given = client_for(member), links.setdefault(member.user.username, [])
            for assignment in course.assignments.all():
                page = client.get(assignment.get_absolute_url()).content.decode()
                given += (
                    url for each in assignment.problems.all() if (url := each.get_absolute_url()) in page
                )
    return {username: sorted(given) for username, given in links.items()}


def observe():
    return {"gradebooks": gradebooks(), "submissions": submissions(), "problems": problem_links()}
