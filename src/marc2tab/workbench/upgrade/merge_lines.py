"""A three-way merge of text, line by line. Conflicts are marked as git marks them."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

_LEAST_LIKENESS_OF_LINES = 0.5


class _Edit(NamedTuple):
    """One side's replacement for the lines of the base from `start` up to `end`."""

    start: int
    end: int
    lines: Sequence[str]
    is_mine: bool
    is_in_place: bool = False
    """Whether it rewords one line and keeps its indentation."""


def conflict(mine: str, base: str, new: str, mine_note: str = "", new_note: str = "") -> str:
    """All three texts between conflict marks. The notes go on the marks' lines."""
    parts = [
        (f"<<<<<<< yours{mine_note}", mine),
        *([("||||||| before your edit", base)] if base else []),
        ("=======", new),
        (f">>>>>>> new{new_note}", ""),
    ]
    return "".join(f"{mark}\n{''.join(lines_of(text))}" for mark, text in parts)


def lines_of(text: str) -> list[str]:
    """The lines, each with a line end, even if the last one had none."""
    return [f"{line}\n" for line in text.removesuffix("\n").split("\n")] if text else []


def merge_lines(base: str, mine: str, new: str, is_yaml: bool = False) -> str:
    """The merged text. Overlapping edits conflict, as do adjacent ones unless unrelated in YAML."""
    lines = lines_of(base)
    edits = [*_edits(lines, lines_of(mine), True), *_edits(lines, lines_of(new), False)]
    # Of two insertions at one place, the deeper one continues the block above, so it goes first.
    edits.sort(key=lambda edit: (edit.start, edit.end, -_first_indent(edit.lines)))
    groups: list[list[_Edit]] = []
    for edit in edits:
        if groups and any(_collide(lines, earlier, edit, is_yaml) for earlier in groups[-1]):
            groups[-1].append(edit)
        else:
            groups.append([edit])
    merged, done = [], 0
    for group in groups:
        start, end = group[0].start, max(edit.end for edit in group)
        merged += [*lines[done:start], _resolved(lines, start, end, group)]
        done = end
    return "".join([*merged, *lines[done:]])


def _edits(base: list[str], other: list[str], is_mine: bool) -> Iterator[_Edit]:
    matcher = SequenceMatcher(None, base, other, autojunk=False)
    for kind, start, end, other_start, other_end in matcher.get_opcodes():
        if kind == "equal":
            continue
        old, lines = base[start:end], other[other_start:other_end]
        if len(old) == len(lines) and all(map(_is_rewording, old, lines)):
            yield from (_Edit(n, n + 1, [one], is_mine, True) for n, one in enumerate(lines, start))
        else:
            yield _Edit(start, end, lines, is_mine)


def _is_rewording(old: str, line: str) -> bool:
    likeness = SequenceMatcher(None, old.strip(), line.strip()).ratio()
    return _indents([old]) == _indents([line]) and likeness >= _LEAST_LIKENESS_OF_LINES


def _collide(base: list[str], first: _Edit, second: _Edit, is_yaml: bool) -> bool:
    if first.is_mine == second.is_mine or first.end < second.start:
        return False
    if first.end > second.start or not is_yaml:
        return True
    if first.is_in_place or second.is_in_place:
        return False
    if _content(first.lines)[:1] == _content(second.lines)[:1]:
        return True
    # The second's lines must stay in the block that they were written for.
    above = _indents([*base[first.start : first.end], *first.lines])
    return any(indent < _first_indent(second.lines) for indent in above)


def _resolved(base: list[str], start: int, end: int, group: list[_Edit]) -> str:
    def side(is_mine: bool) -> str:
        lines, done = [], start
        for edit in (edit for edit in group if edit.is_mine == is_mine):
            lines += [*base[done : edit.start], *edit.lines]
            done = edit.end
        return "".join([*lines, *base[done:end]])

    before, mine, new = "".join(base[start:end]), side(True), side(False)
    if new in (before, mine):
        return mine
    return new if mine == before else conflict(mine, before, new)


def _content(lines: Sequence[str]) -> list[str]:
    return [line for line in lines if line.strip() and not line.lstrip().startswith("#")]


def _indents(lines: Sequence[str]) -> list[int]:
    return [len(line) - len(line.lstrip()) for line in _content(lines)]


def _first_indent(lines: Sequence[str]) -> int:
    return next(iter(_indents(lines)), 0)
