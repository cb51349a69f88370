"""Steps that find people in a statement of responsibility, and titles in a note."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from marc2tab.tables.codes import CodeList
from marc2tab.tables.steps.registry import step
from marc2tab.tables.steps.text import matching_key

# What the list calls the words that name no role.
_BY, _AND, _FROM, _PARTICLE, _FILLER = "by", "and", "from", "particle", "filler"
_PART = "part"
"""A preface and the like, whose translator is not the book's."""
_LINKS = (_BY, _AND, _FROM, _PARTICLE, _FILLER)
_TOKEN = re.compile(r"[译譯訳著]|(?:(?![译譯訳著])[^\s.,;:/=&()<>\"“”„«»、，・])+\.?|[,;:&、，]")
_PLAIN_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"})
_MOST_TOKENS = 200


def _folded(text: str) -> str:
    return matching_key(text).translate(_PLAIN_LETTERS)


@dataclass(frozen=True)
class _Word:
    text: str
    meaning: str = ""
    follows_names: bool = False
    family_name_first: bool = False

    @property
    def is_name(self) -> bool:
        return not self.meaning and self.text[0].isalpha() and not self.text[0].islower()

    @property
    def ends_sentence(self) -> bool:
        """`Porter.` does, and `H.`, `Ch.` and `S.-L.` do not."""
        return self.text.endswith(".") and len(self.text) > 4


class _Vocabulary:
    """A list of words and phrases, each with its meaning. `*` stands for any letters."""

    def __init__(self, codes: CodeList, role: str = "") -> None:
        self.role = role
        rows = [dict(zip(codes.columns, row, strict=True)) for row in codes.rows]
        phrases = sorted(zip(codes.rows, rows, strict=True), key=lambda one: -one[0][0].count(" "))
        self._rows = [row for _, row in phrases]
        # An empty group at the end tells which matched. A group around each is far slower.
        self._pattern = re.compile("|".join(f"{_phrase(cells[0])} ()" for cells, _ in phrases))

    def words(self, statement: str) -> Iterator[_Word]:
        """The statement's words, with a listed phrase as one word."""
        tokens = _TOKEN.findall(re.sub(r"[\[\]]|(?<=\.)-", "", statement))[:_MOST_TOKENS]
        spelled, at = [self._spelled(token) for token in tokens], 0
        while at < len(tokens):
            is_initial = tokens[at][0].isupper() and len(tokens[at].rstrip(".")) == 1
            found = not is_initial and self._pattern.match(" ".join([*spelled[at : at + 6], ""]))
            if found and found.lastindex:
                row = self._rows[found.lastindex - 1]
                yield _listed(tokens[at], row, tokens[at + 1 : at + 2])
            else:
                yield _Word(tokens[at], _AND if tokens[at] in ",&、，" else "")
            at += found[0].count(" ") if found and found.lastindex else 1

    def _spelled(self, token: str) -> str:
        return (_folded(token).replace(" ", "-") or token) + "." * token.endswith(".")


def _phrase(text: str) -> str:
    """A pattern for it. A full stop is needed only where the list has one."""
    words = (
        r"\S*".join(re.escape(_folded(part).replace(" ", "-")) for part in word.split("*"))
        + (r"\." if word.endswith(".") else r"\.?")
        for word in text.split()
    )
    return " ".join(words)


def _listed(token: str, row: dict[str, str], following: list[str]) -> _Word:
    meaning, follows_names = row.get("meaning", ""), row.get("names") == "before"
    ends_clause = not following or following[0] in ",;，"
    # De Mott, Van Dyke and Zhang Yi are names, though de, van and yi are listed.
    is_name = token[0].isupper() and not token.isupper() and len(token) < 4
    if (follows_names and not ends_clause and len(token) < 5) or (
        is_name and (follows_names or meaning == _PARTICLE)
    ):
        return _Word(token)
    return _Word(token, meaning, follows_names, row.get("order") == "family name first")


@step("code list", "text", prepare=_Vocabulary)
def credited_names(vocabulary: _Vocabulary, value: str) -> str:
    """Gives the people whom a statement credits with a role, parted by `;`. With
    `[credit_words, translator]`, `by Edda Varnholt ; translated from the German by Al and Bo Marsh`
    gives `Al Marsh; Bo Marsh`. Only the first such credit counts. The role `any` gives all."""
    words, people = list(vocabulary.words(value)), []
    for at, cue in enumerate(words):
        is_role = cue.meaning and cue.meaning not in _LINKS
        if at and words[at - 1].meaning == _PART and cue.meaning == vocabulary.role:
            continue
        if cue.meaning == vocabulary.role or (is_role and vocabulary.role == "any"):
            names = _names_after(words[at + 1 :]) or (
                _names_before(words[:at]) if cue.follows_names else []
            )
            people += [_written(name, cue.family_name_first) for name in names]
            if people and vocabulary.role != "any":
                break
    return "; ".join(dict.fromkeys(people))


def _names_after(words: Sequence[_Word]) -> list[list[str]]:
    """The first list of names in the clause, passing over `from the German` and `with Notes`."""
    clause = list(takewhile(lambda word: word.text != ";", words))
    for at, word in enumerate(clause):
        before = clause[at - 1] if at else _Word("-", _BY)
        if before.text == ":" and at > 1 and clause[at - 2].meaning == _FROM:
            before = clause[at - 2]
        if not word.is_name or before.meaning == _FROM:
            continue
        if before.is_name and not before.text.endswith("."):
            continue
        names = _list_of_names(clause[at:])
        is_announced = before.meaning == _BY or before.text == ":"
        if len(names[0]) > 1 or (is_announced and at + 1 == len(clause)):
            return names
    return []


def _list_of_names(words: Sequence[_Word]) -> list[list[str]]:
    """`Al and Bo van Marsh, with notes` gives Al Marsh, and Bo van Marsh."""
    names: list[list[str]] = [[]]
    for word, following in zip(words, [*words[1:], _Word(";")], strict=True):
        if word.is_name:
            names[-1].append(word.text.removesuffix(".") if word.ends_sentence else word.text)
            if word.ends_sentence:
                break
        elif word.meaning == _AND and (following.is_name or following.meaning == _AND):
            names.append([])
        elif word.meaning != _PARTICLE and not (word.meaning == _BY and following.is_name):
            break
    names = [name for name in names if name]
    if len(names) > 1 and len(names[-1]) == 1 < len(names[-2]):
        names[-2:] = [names[-2] + names[-1]]  # Ortega y Gasset
    shared = names[-1][-1:] if len(names[-1]) > 1 else []
    return [name if len(name) > 1 else name + shared for name in names]


def _names_before(words: Sequence[_Word]) -> list[list[str]]:
    listed = list(takewhile(lambda word: word.is_name or word.meaning == _AND, reversed(words)))
    while listed and not listed[-1].is_name:
        listed.pop()
    return _list_of_names(listed[::-1]) if listed else []


def _written(name: list[str], family_name_first: bool) -> str:
    return f"{name[0]}, {' '.join(name[1:])}" if family_name_first and name[1:] else " ".join(name)


@step()
def short_names(value: str) -> str:
    """Reduces names that are parted by `;` to the last word of the surname and the first initial,
    in the order of the alphabet: `P. Q. Marsh-Ellery; Aho, Ann` gives `aho a, ellery p`."""
    names = set()
    for name in value.split(";"):
        surname, comma, forenames = name.partition(",")
        words = _folded(surname).split()
        initial = _folded(forenames)[:1] if comma else "".join(words[:-1])[:1]
        names.add(" ".join([*words[-1:], initial]).strip())
    return ", ".join(sorted(names - {""}))


def _openings(codes: CodeList) -> re.Pattern[str]:
    phrases = sorted((row[0] for row in codes.rows), key=len, reverse=True)
    spelled = (r"\W+".join(map(re.escape, re.findall(r"\w+", one))) for one in phrases)
    ended = (
        rf"{words}\.? ?:" if phrase.endswith(":") else rf"{words}\b"
        for words, phrase in zip(spelled, phrases, strict=True)
    )
    return re.compile(rf"(?i)(?:^\W*|\. )(?:{'|'.join(ended) or '(?!)'})[\s.:]*")


@step("code list", prepare=_openings)
def after_phrase(openings: re.Pattern[str], value: str) -> str:
    """Keeps what follows one of the list's phrases at the start of a sentence: `Nebelturm` from
    `Translation of: Nebelturm`. A colon that the list has must be there."""
    found = openings.search(value)
    return value[found.end() :] if found else ""
