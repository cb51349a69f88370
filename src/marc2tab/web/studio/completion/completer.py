"""Answers the editor: the suggestions that fit the word at the caret, best first."""

import re
import threading
from collections.abc import Collection, Iterable
from pathlib import PurePosixPath

from marc2tab.web.studio.completion.names import Names, Suggestion
from marc2tab.web.studio.completion.places import Place
from marc2tab.web.studio.draft_copy import DraftCopy, Drafts, Json
from marc2tab.web.studio.file_kinds import kind_of

_MOST_SUGGESTED = 60


class Completer:
    """Has a copy of the folder to itself, so that it never waits for a preview."""

    def __init__(self, copy: DraftCopy) -> None:
        self._copy, self._lock = copy, threading.Lock()
        self._names: Names | None = None

    def complete(
        self, name: str, before: str, after: str, drafts: Drafts, own_files: Collection[str]
    ) -> Json:
        """`before` and `after` are the text of the file `name` on either side of the caret."""
        # Without the open file's draft, what has been read stays valid while one types.
        others = {other: text for other, text in drafts.items() if other != name}
        own_names = {PurePosixPath(file).stem for file in (*own_files, *others)}
        with self._lock:
            names, self._names = self._names, None
            if self._copy.update(self._copy.folder.listing().stamps, others) or not names:
                names = Names(self._copy.config.mappings())
            self._names = names
            typed, offered = Place(names, kind_of(name), before, after, own_names).suggestions()
            fitting = _fitting(typed, offered)
        return {"typed": typed, "found": [one._asdict() for one in fitting[:_MOST_SUGGESTED]]}


def _fitting(typed: str, offered: Iterable[Suggestion]) -> list[Suggestion]:
    """Whole matches, then those that start with the word, then those with it further in."""
    qualifier, word = re.findall(r"(?s)\A(.*[:.]|)(.*)", typed.casefold())[0]
    ranked: dict[str, tuple[int, Suggestion]] = {}
    for one in offered:
        text = one.text.casefold()
        rest = text.removeprefix(qualifier)
        if text.startswith(qualifier) and word in rest:
            name = re.sub(r"^\$\(|\).*|^\w+:(?=.)", "", rest)
            starts = rest.startswith(word) or name.startswith(word)
            rank = 0 if one.text == typed else 1 if word == name else 2 if starts else 3
            if starts or len(word) > 1:
                ranked.setdefault(one.text, (rank, one))
    return [one for _, one in sorted(ranked.values(), key=lambda pair: pair[0])]
