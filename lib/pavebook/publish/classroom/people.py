"""Students: the headings that name them, and the one whom a row of a table means."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher
from typing import Literal

from pydantic import BaseModel

from ...inputs.cells import quoted
from ...inputs.shown import shown_text

Role = Literal["name", "first", "last", "id", "email", "login"]

# Release 0.1.0 knew only these, and drew a student's numbers from the first that had a value.
RELEASED_NAMES = ("name", "student", "student_name", "full_name", "氏名", "名前")
RELEASED_IDS = ("id", "student_id", "student_number", "学籍番号")
_HEADINGS: dict[Role, str] = {
    "name": f"{' '.join(RELEASED_NAMES)} last_name_first_name last_first first_and_last_name sortable_name "
    "学生氏名 学生名 受講者 受講生 お名前",
    "first": "first first_name first_names given_name given_names forename forenames 名 vorname prénom nombre",
    "last": "last last_name surname family_name 姓 nachname nom nom_de_famille apellido apellidos",
    "id": f"{' '.join(RELEASED_IDS)} id_number id_no student_no student_# sid matriculation_number matric_no "
    "registration_number sis_user_id sis_id user_id canvas_user_id 学生番号 学籍no idナンバ idナンバー sisユーザid "
    "id_nummer matrikelnummer numéro_d_identification número_de_id",
    "email": "email email_address mail メールアドレス メール e_mail_adresse adresse_de_courriel dirección_de_correo",
    "login": "sis_login_id login login_id username ユーザ名 ユーザー名 ログインid sisログインid ユーザid ユーザーid",
}
_ROLES = {re.sub("_", "", key): role for role, keys in _HEADINGS.items() for key in keys.split()}
_ASKING = re.compile(r"^(?:whatis|(?:please)?enter)?(?:your)?")


def role_of(key: str) -> Role | None:
    """`E-mail`, `email`, `Student email:` and `What is your email?` are one heading."""
    plain = _ASKING.sub("", re.sub(r"[^\w#]|_", "", key))
    return _ROLES.get(plain) or _ROLES.get(re.sub("^student|#", "", plain))


def is_rounded(handle: str) -> bool:
    """A spreadsheet saves an id of twelve digits as 2.02401E+11."""
    return bool(re.fullmatch(r"\d[.,]\d+E\+\d\d", handle, re.IGNORECASE))


def fold(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def label_of(cell: str) -> str:
    return " ".join(shown_text(cell).split())


def full_name(first: str, last: str) -> str:
    """A Japanese name starts with the family's."""
    family_first = re.search("[\u3040-\u30ff\u4e00-\u9fff]", last)
    return " ".join(filter(None, (last, first) if family_first else (first, last)))


class Member(BaseModel):
    """A student of a class. `identity` seeds their numbers, and `cells` are their own in the grade file."""

    name: str
    id: str
    identity: str
    known_as: dict[Role, list[str]] = {}  # every id, e-mail address and login
    cells: list[str] = []

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.id else self.name or self.id

    @property
    def handles(self) -> set[str]:
        return {fold(text) for texts in ([self.id], *self.known_as.values()) for text in texts if text}


class NoMatch(LookupError):
    """Says why a row is nobody's for certain. `suspects` are the places of those whose it may be."""

    def __init__(self, why: str, suspects: Iterable[int] = ()) -> None:
        super().__init__(why)
        self.suspects = set(suspects)


class Register:
    """Finds the one student whom a row names. It never takes the nearest."""

    def __init__(self, members: Sequence[Member]) -> None:
        self._members = members
        self._handles: dict[str, set[int]] = defaultdict(set)
        self._names: dict[str, set[int]] = defaultdict(set)
        self._reordered: dict[str, set[int]] = defaultdict(set)
        for place, member in enumerate(members):
            for handle in member.handles:
                self._handles[handle].add(place)
                self._reordered[_unpadded(handle)].add(place)
            for name in (member.name, str(member)):
                self._names[_joined(name)].add(place)
            self._reordered[" ".join(_words(member.name))].add(place)

    def find(self, cells: Iterable[tuple[Role, str]]) -> int:
        """The student's place in the class."""
        given = [(role, label_of(cell).removeprefix("'")) for role, cell in cells if cell]
        texts: Mapping[Role, str] = dict(reversed(given))
        name = full_name(texts.get("first", ""), texts.get("last", ""))
        name = name if "first" in texts and "last" in texts else texts.get("name", name)
        handles = [(role, text, self._by_handle(text)) for role, text in given if role in ("id", "email", "login")]
        named = self._by_name(name) if name else set()
        pointers = [found for found in (named, *(found for *_, found in handles)) if found]
        if not pointers:
            raise NoMatch("is not on the roster" if given else "names no student")
        agreed = set.intersection(*pointers)
        if len(agreed) != 1:
            suspects = sorted(agreed or set.union(*pointers))
            raise NoMatch(f"could be {' or '.join(str(self._members[place]) for place in suspects)}", suspects)
        place = agreed.pop()
        member, matched = self._members[place], sum(bool(found) for *_, found in handles)
        # One thing that agrees is not enough against another that does not: it may be a slip of the finger.
        if not matched and (others := [text for role, text, _ in handles if member.known_as.get(role)]):
            raise NoMatch(f"has the name of {member}, but {quoted(others[0])} is not theirs", [place])
        if len(pointers) == 1 and name and not named and member.name and not self._may_be(name, member):
            raise NoMatch(f"points to {member}, but under the name {quoted(name)}", [place])
        return place

    def _by_handle(self, text: str) -> set[int]:
        if found := self._handles.get(fold(text)) or self._reordered.get(_unpadded(fold(text))):
            return found
        if is_rounded(text):
            figures = len(text.upper().partition("E")[0]) - 2
            wanted = float(text.replace(",", "."))
            near = (h for h in self._handles if h.isdecimal() and abs(float(h) / wanted - 1) < 0.51 * 10**-figures)
            return {place for handle in near for place in self._handles[handle]}
        # A form collects the address login@university, and Canvas's roster has only the login.
        owners = self._handles.get(fold(text).partition("@")[0], set())
        return {place for place in owners if not self._members[place].known_as.get("email")}

    def _may_be(self, name: str, member: Member) -> bool:
        """Whether a name that is not on the roster can be this student's, shortened or misspelt."""
        words = {word for word in _words(name) if "?" not in word}  # as a spreadsheet saves letters that it cannot
        own = set(_words(member.name))
        if words <= own or own <= words:
            return True

        def likeness(other: Member) -> float:
            return SequenceMatcher(None, " ".join(sorted(words)), " ".join(_words(other.name))).ratio()

        return bool(words & own) and likeness(member) >= max(map(likeness, self._members))

    def _by_name(self, name: str) -> set[int]:
        exact = self._names.get(_joined(name))
        return exact or self._reordered.get(" ".join(_words(name))) or self._handles.get(fold(name)) or set()


def _words(name: str) -> list[str]:
    """In any order, and with no accents, which are often not typed."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", fold(name)))
    return sorted(re.findall(r"[^\s,.、・-]+", re.sub("['’‘`]", "", plain)))


def _joined(name: str) -> str:
    """A Japanese name is typed with no space, and Canvas puts a comma in it."""
    return re.sub("[ ,、]", "", fold(name))


def _unpadded(handle: str) -> str:
    """A spreadsheet makes 24 of 0024."""
    return "#" + re.sub(r"^0*(\d+)(?:\.0)?$", r"\1", handle)
