"""Lists made by hand."""

import pytest

from rosters.errors import RosterError
from rosters.reader import read_roster
from rosters.roster import Person

ANN = "Ann Lee", "007123", "ann@example.edu"


def read(text):
    return read_roster(text.encode())


def brief(roster):
    return [(person.name, person.student_id, person.email) for person in roster.people]


@pytest.mark.parametrize(
    "header",
    [
        "first_name,LAST NAME,Student #,E-mail:",
        "Name,Surname,ID,Student Email (required)",
        "Vorname,Name,Matr.-Nr.,E-Mail-Adresse",
        "Prénom,Nom,N° étudiant,Courriel",
        "Nombre,Apellidos,Matrícula,Correo electrónico",
        "Nome,Cognome,Matricola,Email",
        "Voornaam,Achternaam,Studentnummer,E-mailadres",
        "Imię,Nazwisko,Nr albumu,Adres e-mail",
    ],
)
@pytest.mark.parametrize("separator", ",;\t|")
def test_headings_and_separators(header, separator):
    roster = read(f"{header}\nAnn,Lee,007123,ann@example.edu".replace(",", separator))
    assert roster.people == (Person(2, "Ann Lee", "Ann", "Lee", "ann@example.edu", "007123"),)
    assert (roster.system, roster.warnings) == (None, ())


@pytest.mark.parametrize(
    "text",
    [
        "sep=:\nName:ID:Email\nAnn Lee:007123:ann@example.edu",
        "Statics, autumn\nStudents\n\n;Name;ID;Email\n;;;\n;Lee, Ann;'007123; ann@example.edu \n;Total;1;",
        'Name,ID,Email\r"Lee,\rAnn",="007123",mailto:ann@example.edu\rName,ID,Email\rPrinted on Monday',
        "Student,Email\n007123,Ann Lee <ann@example.edu>",
        "Name,ID,Email\nAnn\u00a0Lee\u200b,007123.0,ann@example.edu,a note",
        "Students\nann@example.edu,Ann Lee,007123",
        "Students\nAnn Lee,ann@example.edu,007123",
        "007123\tLee, Ann\tann@example.edu",
        "Ann,Lee,007123,ann@example.edu",
        "ID,Name,Email\n007123,\x1b[32mAnn\x1b[0m Lee,ann@example.edu\nConfidential",
    ],
)
def test_layouts(text):
    assert brief(read(text)) == [ANN]


@pytest.mark.parametrize(
    ("written", "names"),
    [
        ("van der Berg, Anna Maria", ("Anna Maria van der Berg", "Anna Maria", "van der Berg")),
        ("Roe, Sam, Jr.", ("Sam Roe, Jr.", "Sam", "Roe")),
        ("Sam Roe, Jr.", ("Sam Roe, Jr.", "", "")),
        ("Ana García López", ("Ana García López", "", "")),
    ],
)
def test_names(written, names):
    (person,) = read(f"Name\n{written}\n").people
    assert (person.name, person.first_name, person.last_name) == names


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Name,First name\nAnn Lee,Ann", "Ann Lee"),
        ("Name,Preferred name\nRobert Roe,Bob", "Robert Roe"),
        ("Name,Preferred first name\nRobert Roe,Bob", "Robert Roe"),
        ("Nombre,Primer apellido,Segundo apellido\nAna,García,López", "Ana García López"),
        ("Voornaam,Tussenvoegsel,Achternaam\nJan,van,Dam", "Jan van Dam"),
    ],
)
def test_names_in_several_columns(text, name):
    assert read(text).people[0].name == name


def test_an_id_with_thousands_separators():
    assert read('Name,ID\nAnn,"1,234,567"').people[0].student_id == "1234567"


def test_people_named_like_totals_and_headings_are_kept():
    roster = read("Last name,First name,ID\nSum,Mei,1001\nMean,Dara,1002\nLast,Jo,1003\nMean,,7.5")
    assert [person.name for person in roster.people] == ["Mei Sum", "Dara Mean", "Jo Last"]


def test_roles():
    roster = read("Name,ID,Role\nA,1,Learner\nB,2,Non-editing teacher\nC,3,TA\nD,4,Auditor\nE,5,Student")
    assert [person.name for person in roster.people] == ["A", "D", "E"]
    assert [row.reason for row in roster.left_out] == ["the role is Non-editing teacher", "the role is TA"]
    assert "Auditor" in roster.warnings[0]


def test_repeats_are_merged_even_through_a_later_row():
    roster = read(
        "Name;ID;Email;Section\nAnn Lee;007123;;A\nAnn Lee;;ann@example.edu;B\n"
        "Lee, Ann;007123;ANN@example.edu;A"
    )
    assert brief(roster) == [ANN]
    assert roster.people[0].sections == ("A", "B")
    assert [row.row for row in roster.left_out] == [3, 4]


def test_rows_that_disagree_are_not_merged():
    roster = read("Name,ID\nAnn Lee,1\nBo Roe,1\nAnn Lee,2")
    assert brief(roster) == [("Ann Lee", "1", ""), ("Ann Lee", "2", "")]
    assert [row.reason for row in roster.left_out] == ["the same student id as row 2, but another name"]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Name,Email,Email\nAnn,a@example.edu,b@example.edu", "could both be the email"),
        ("Name,ID,Email\nAnn,1,ann@example", "Row 2: “ann@example” is not one email address"),
        ("Name,ID,Status\nAnn,1,Dropped", "Dropped"),
        ("Name\nAnn Lee\nAnn Lee", "Rows 2, 3 are all named Ann Lee"),
        ("Lee,Ann,ann@example.edu", "first name, last name, email"),
        ("Name,ID\nJosÃ©,1", "accents were damaged"),
    ],
)
def test_doubts_are_told(text, warning):
    assert warning in " ".join(read(text).warnings)


@pytest.mark.parametrize("rounded", ["1.23E+08", "1,23E+08", "1E+11"])
def test_a_rounded_id_is_not_read_and_merges_nobody(rounded):
    roster = read(f"Name;ID;Email\nAnn;{rounded};a@example.edu\nBo;{rounded};b@example.edu\nCy;{rounded};")
    assert brief(roster) == [("Ann", "", "a@example.edu"), ("Bo", "", "b@example.edu")]
    assert f"Row 2: a spreadsheet turned the student id into {rounded}" in roster.warnings[0]
    assert rounded in roster.left_out[0].reason


@pytest.mark.parametrize(
    "text", ["Name,ID\nLee, Ann,1\nBo Roe,2", "Name,ID,Section\nLee, Ann,1,\nBo Roe,2,A"]
)
def test_cells_that_slipped_are_not_read(text):
    roster = read(text)
    assert brief(roster) == [("Bo Roe", "2", "")]
    assert "more cells" in roster.left_out[0].reason


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('Name,ID,Note\nAnn,1,"late\nBo,2,', "Row 2 has a quotation mark"),
        ('Name,ID\n"Ann,1\n"Bo",2', "Row 2 has a quotation mark"),
        ("Name,ID\nAnn,1\nID,Name\n2,Bo", "Row 3 starts a second list"),
        ("Ann,12345,67890", "several columns look alike"),
        ("Ann,Lee\nBo,Roe", "Add a header row"),
        ("Name,Email\n", "no students"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(RosterError, match=cause):
        read(text)
