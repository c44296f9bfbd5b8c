"""How the columns of a roster are headed, and which row is the header."""

import re
from functools import lru_cache

from rosters import limits
from rosters.cells import Row, folded, is_email, vocabulary
from rosters.roster import IDENTIFIERS, NAMES, Field, System

# Where two columns could give one field, the heading that is listed earlier here wins.
_HEADINGS = [
    (Field.FIRST_NAME, """first name, first names, given name, given names, forename, forenames, first, fname,
        vorname, vornamen, prénom, prénoms, nombres, nombre de pila, primeiro nome, nome próprio, voornaam,
        förnamn, fornavn, etunimi, imię, imiona, křestní jméno, keresztnév, prenume, имя, όνομα"""),
    (Field.FIRST_NAME, "roepnaam, rufname"),
    (Field.LAST_NAME, "primer apellido, apellido 1, apellido paterno"),
    (Field.SECOND_LAST_NAME, "segundo apellido, apellido 2, apellido materno"),
    (Field.NAME_PARTICLE, "tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels"),
    (Field.LAST_NAME, """last name, surname, surnames, family name, last, lname, nachname, familienname,
        nom de famille, apellido, apellidos, cognome, cognoms, sobrenome, apelido, último nome, achternaam,
        efternamn, etternavn, efternavn, sukunimi, nazwisko, příjmení, vezetéknév, фамилия, επώνυμο"""),
    (Field.NAME, """full name, sortable name, display name, last first, first last, last name first name,
        first name last name, first name surname, name surname, name and surname, vollständiger name,
        name vorname, nachname vorname, vorname nachname, nom complet, nom prénom, prénom nom, nom et prénom,
        nombre completo, apellidos y nombre, apellidos nombre, nombre y apellidos, nome completo,
        nome e cognome, cognome e nome, volledige naam, imię i nazwisko, nazwisko i imię, фио"""),
    (Field.NAME, """name, names, nom, nombre, nome, naam, namn, navn, nimi, jméno, név, nume,
        nom de l'étudiant"""),
    (Field.NAME, """student, students, learner, participant, pupil, person, studierende, teilnehmer, étudiant,
        élève, estudiante, alumno, studente, aluno, estudante"""),
    (Field.EMAIL, """email, emails, email address, mail, mail address, email id, e-mail-adresse, mailadresse,
        courriel, adresse de courriel, adresse courriel, adresse e-mail, adresse mail, mél, correo,
        correo electrónico, dirección de correo, indirizzo email, posta elettronica, endereço de email,
        correio eletrónico, e-mailadres, e-post, e-postadress, e-postadresse, sähköposti, sähköpostiosoite,
        adres e-mail, адрес электронной почты, почта"""),
    (Field.STUDENT_ID, """student id, student number, student no, student nr, student num,
        id number, id no, sid, sis user id, sis id, org defined id, matriculation number, matric no,
        matric number, registration number, reg no, roll number, roll no, university id, campus id, emplid,
        matrikelnummer, matrikelnr, matrikel, matr nr, id-nummer, numéro étudiant, numéro d'étudiant,
        n° étudiant, no étudiant, numéro d'identification, matricule, code étudiant, matrícula,
        número de matrícula, número de id, número de estudiante, número de aluno, número de identificação,
        matricola, codice identificativo, studentnummer, studentennummer, studienummer, opiskelijanumero,
        numer albumu, nr albumu, numer indeksu, nr indeksu, numer id"""),
    (Field.STUDENT_ID, "id"),
    (Field.USERNAME, """username, login, login id, login name, sis login id, net id, benutzername,
        anmeldename, nutzername, nom d'utilisateur, identifiant, nombre de usuario, usuario, nome utente,
        nome de usuário, nome de utilizador, gebruikersnaam, användarnamn, brukernavn, brugernavn,
        käyttäjätunnus, nazwa użytkownika, логин"""),
    (Field.USERNAME, "user id, user"),
    (Field.LMS_ID, "canvas id, canvas user id, lms id"),
    (Field.SECTION, """section, sections, section name, section membership, section number, section no, sec,
        class section, course section, child course id, sektion, abschnitt, sección, sezione, seção, secção,
        sectie"""),
    (Field.SECTION, """group, groups, class, tutorial, tutorial group, lab section, lab group, gruppe,
        gruppen, übungsgruppe, klasse, groupe, groupes, classe, grupo, grupos, gruppo, gruppi, turma, groep,
        groepen, klas, grupp, grupper, ryhmä, grupa, grupy, skupina, группа"""),
    (Field.ROLE, """role, roles, role name, course role, enrollment type, enrolment type, rolle, rollen, rol,
        ruolo, ruoli, papel, papéis, roll, rooli, rola"""),
    (Field.STATUS, "status, enrollment status, enrolment status, availability, statut, estado, stato"),
]  # fmt: skip
_MEANINGS = {
    heading: (field, rank)
    for rank, (field, spellings) in enumerate(_HEADINGS)
    for heading in vocabulary(spellings)
}
_WHOSE = re.compile(r"^(?:students?|learner|participant|university|school|institutional|primary|legal)")
_SIGNS = {
    System.CANVAS: vocabulary("sis user id, sis login id, sis id, canvas user id"),
    System.BRIGHTSPACE: vocabulary("org defined id, end-of-line indicator"),
    System.MOODLE: vocabulary("last downloaded from this course"),
}


@lru_cache(maxsize=4096)
def meaning(heading: str) -> tuple[Field, int] | None:
    """The field that a heading names, and its rank among the headings."""
    if len(heading) > 60 or re.search(r"\(\d+\)$|\|\d+$", heading):  # a column of grades ends in its id
        return None
    heading = re.sub(r"(?<=\w) ?#", " no", heading)
    whole, bare = folded(heading), folded(re.sub(r"\(.*?\)|\[.*?\]", "", heading))
    return _MEANINGS.get(whole) or _MEANINGS.get(bare) or _MEANINGS.get(_WHOSE.sub("", bare))


def header_score(row: Row) -> int:
    """How many fields a row names, or 0 if it cannot be a header."""
    if any(map(is_email, row.cells)):
        return 0
    fields = {found[0] for found in map(meaning, row.filled) if found}
    if fields.isdisjoint((*NAMES, *IDENTIFIERS)):
        return 0
    if len(fields) == 1 and any(re.fullmatch(r"\w?\d{3,}", cell) for cell in row.cells):
        return 0  # someone with an id, whose name or role is also a heading
    return len(fields)


def find_header(rows: list[Row]) -> Row | None:
    header = max(rows[: limits.ROWS_TO_HEADER], key=header_score, default=None)
    if header is None or not header_score(header):
        return None
    below = [row for row in rows if row.number > header.number]
    wider = [row for row in below[:3] if len(row.filled) > 1]
    if len(header.filled) == 1 and any(is_email(cell) for row in wider for cell in row.cells):
        return None  # a title, such as "Students"
    return header


def system_of(header: Row) -> System | None:
    headings = [folded(cell) for cell in header.filled]
    present = set(headings)
    for system, signs in _SIGNS.items():
        if signs & present:
            return system
    if headings[:3] == ["student", "id", "section"] and re.search(r"\(\d+\)$", "".join(header.filled[3:4])):
        return System.CANVAS
    if {"username", "lastaccess"} <= present or any(re.search(r"\] ?\|\d+$", cell) for cell in header.cells):
        return System.BLACKBOARD
    if {"firstname", "emailaddress"} <= present and present & {"idnumber", "institution", "groups"}:
        return System.MOODLE
    return None
