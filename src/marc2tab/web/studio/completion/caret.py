"""Where the caret stands in a YAML file. Half-typed text is no valid YAML, so no parser serves."""

import re
from dataclasses import dataclass

_BLOCK_LINE = re.compile(r"""( *)((?:- +)*)(?:("[^"]*"|[^\s"'\[{#][^#\[{]*?):(?: +|$))?(.*)""")
_FLOW_TOKEN = re.compile(r""""[^"]*"|(?<!\w)'[^']*'|: |(?<!\S)#.*|.""")


@dataclass(frozen=True)
class Caret:
    """After `po:` and `- [a, bf:W`, the keys end in "po", `items` is ("a",) and "bf:W" is typed."""

    keys: tuple[str, ...]
    """The keys above it, from the top of the file. Lists are left out."""
    typed: str
    """The key or value so far."""
    takes_key: bool
    takes_value: bool
    items: tuple[str, ...] = ()
    """The earlier items in its square brackets."""
    brackets: int = 0

    @property
    def key(self) -> str:
        return self.keys[-1] if self.keys else ""


def caret_after(text: str) -> Caret | None:
    """The caret at the end of this text. None in a comment."""
    *above, line = text.split("\n")
    parents: list[tuple[int, str]] = []
    for earlier in above:
        if earlier.strip() and not earlier.lstrip().startswith("#"):
            _read_block_line(earlier, parents)
    # A final colon may end a prefix, as in "p: bf:", so it does not make a key yet.
    is_item, has_key, rest = _read_block_line(line + "\0", parents)
    keys = tuple(key for _, key in parents)
    return _in_flow(Caret(keys, "", not has_key, has_key or is_item), rest[:-1])


def _read_block_line(line: str, parents: list[tuple[int, str]]) -> tuple[bool, bool, str]:
    """Updates `parents`. Returns whether the line has a dash, whether a key, and what follows."""
    found = _BLOCK_LINE.match(line)
    assert found
    indent, dashes, key, rest = found.groups()
    depth = len(indent) + len(dashes)
    while parents and parents[-1][0] >= depth:
        parents.pop()
    if key:
        parents.append((depth, key.strip('"')))
    return bool(dashes), bool(key), rest


def _in_flow(outside: Caret, text: str) -> Caret | None:
    frames: list[_Frame] = []
    typed = ""
    for token in _FLOW_TOKEN.findall(text):
        if token.startswith("#") and not typed[-1:].strip():
            return None
        if token in "[{" and not typed.strip():
            frames.append(_Frame(token, []))
        elif token in "]}" and frames:
            frames.pop()
        elif token == "," and frames:
            frames[-1].items.append(typed.strip())
            frames[-1].key = ""
        elif token == ": " and frames:
            frames[-1].key = typed.strip(' "')
        else:
            typed += token
            continue
        typed = ""
    typed = typed.lstrip(" \"'")
    if not frames:
        return Caret(outside.keys, typed, outside.takes_key, outside.takes_value)
    last, keys = frames[-1], (*outside.keys, *(frame.key for frame in frames if frame.key))
    takes_value = bool(last.key) or last.bracket == "["
    items = tuple(last.items) if last.bracket == "[" else ()
    brackets = sum(frame.bracket == "[" for frame in frames)
    return Caret(keys, typed, not last.key, takes_value, items, brackets)


@dataclass
class _Frame:
    bracket: str
    items: list[str]
    key: str = ""
