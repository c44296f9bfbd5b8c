"""Which rows are not students."""

import re

from rosters.cells import Row, folded, is_email, vocabulary
from rosters.roster import Field

Values = dict[Field, str]

_TOTALS = vocabulary(
    """total, totals, grand total, subtotal, total students, number of students, students, sum, count, mean,
    average, averages, class average, overall average, median, maximum, minimum, standard deviation, summe,
    gesamt, anzahl, mittelwert, durchschnitt, moyenne, somme, promedio, media, totale, totaal, gemiddelde,
    totalt, razem, suma"""
)
_TEST_STUDENTS = vocabulary("test student, demo student, testteilnehmer, étudiant test, estudiante de prueba")
_STUDENTS = vocabulary(
    """student, students, student enrollment, learner, participant, pupil, s, studentin, student/in,
    studierende, studierender, teilnehmer, teilnehmerin, teilnehmer/in, étudiant, étudiante, élève,
    estudiante, alumno, alumna, studente, studentessa, estudante, aluno, aluna, opiskelija, studerende"""
)
_STAFF = re.compile(
    r"teach|instruct|lectur|prof|tutor|assist|grader|marker|designer|builder|observer|manager|admin|staff"
    r"|guest|faculty|facilitator|coordinator|creator|demonstrator|studentview|trainer|dozent|lehr|enseignant"
    r"|tuteur|docent|leraar|larare|opettaja|nauczyciel|prowadzacy|^g?ta(?:enrollment)?$"
)
_GONE = vocabulary("dropped, withdrawn, withdrew, inactive, suspended, deleted, unavailable, no, waitlisted")


def why_not_student(row: Row, values: Values, name: str) -> str:
    """The reason, or nothing for a student."""
    first = folded(row.filled[0])
    if first == "pointspossible":
        return "points possible, not a person"
    if first.startswith("manualposting") or first == "muted":
        return "posting policy, not a person"
    if _is_total(row, values):
        return "a total, not a person"
    if folded(name) in _TEST_STUDENTS or _is_student_view(values):
        return "the test student"
    if values[Field.USERNAME].lower().endswith("_previewuser"):
        return "the preview user"
    roles = _roles(values)
    if _STUDENTS.isdisjoint(roles) and any(map(_STAFF.search, roles)):
        return f"the role is {values[Field.ROLE]}"
    return ""


def doubts(values: Values) -> list[str]:
    """Why someone who is kept may not be a student."""
    found = []
    if (roles := _roles(values)) and _STUDENTS.isdisjoint(roles):
        found.append(f"the role “{values[Field.ROLE]}” is not known, and was taken for a student's")
    if folded(values[Field.STATUS]) in _GONE or _STAFF.search(folded(values[Field.STATUS])):
        found.append(f"listed although the status or availability is “{values[Field.STATUS]}”")
    return found


def _roles(values: Values) -> list[str]:
    return [folded(role) for role in re.split("[,;]", values[Field.ROLE]) if role]


def _is_student_view(values: Values) -> bool:
    """Canvas's test student, named in any language, has a hash for a login and no student id."""
    hashed = re.fullmatch("[0-9a-f]{40}", values[Field.USERNAME])
    return bool(hashed and values[Field.LMS_ID] and not values[Field.STUDENT_ID])


def _is_total(row: Row, values: Values) -> bool:
    """Sum and Mean are names too, so a row with an address or with both names is a person's."""
    if folded(row.filled[0]).strip("0123456789") not in _TOTALS or any(map(is_email, row.cells)):
        return False
    named = all(re.fullmatch(r"\D+", values[field]) for field in (Field.FIRST_NAME, Field.LAST_NAME))
    return not named
