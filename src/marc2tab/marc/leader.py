"""Checking and repairing a leader."""

import re

from marc2tab.marc.draft import DamageError, Draft, shown
from marc2tab.marc.text import with_blanks

NO_LEADER = "no leader"
_LEADER = re.compile(r".{5}[a-z ]{2}.{3}(?:22|  |00).{12}|.{5}[acdnp][a-z].{17}", re.DOTALL)
_SHIFTED_LEADER = re.compile(
    r"[\d ]{0,6}([acdnp][a-z][a-z ])[a ]{0,3}22[\d ]{5}(.{0,4}?)(?:450.?)?"
)


def repaired_leader(draft: Draft) -> str:
    """The leader, with fixed values at the positions that describe the file and not the record."""
    if draft.leader is None:
        raise DamageError(NO_LEADER, "it has no leader, so its kind is unknown")
    leader = with_blanks(draft.leader).replace("-", " ")
    if len(leader) != 24 or not _LEADER.fullmatch(leader):
        leader = _realign_leader(draft, leader)
    kept = leader[5:9] + leader[17:20]
    if not (kept.isascii() and kept.isprintable()):
        draft.note("faulty leader", "LDR", leader, "Stray bytes in the leader were read as blanks.")
        kept = re.sub("[^ -~]", " ", kept)
    return f"00000{kept[:4]}a2200000{kept[4:]}4500"


def _realign_leader(draft: Draft, leader: str) -> str:
    if _LEADER.fullmatch(leader.ljust(24)[:24]) and (
        leader[20:23] == "450" or (leader[10:12] == "22" and "450" not in leader[17:])
    ):
        repaired = leader.ljust(24)[:24]
    elif match := _SHIFTED_LEADER.fullmatch(leader.strip()):
        # If a character is missing among positions 17-19, nothing tells which.
        levels = match[2] if len(match[2]) == 3 else "   "
        repaired = f"00000{match[1]} a2200000{levels}4500"
    elif len(leader) == 24:
        return leader
    elif 8 <= len(leader) < 26 and re.match(r"[\d ]{5}[acdnp][a-z]", leader):
        repaired = leader[:8].ljust(24)
    else:
        raise DamageError("faulty leader", f'"{shown(leader)}" is not a leader')
    if len(leader) != 24:
        message = f'The leader has {len(leader)} characters, not 24. It was read as "{repaired}".'
        draft.note("wrong leader length", "LDR", leader, message)
    elif repaired != leader:
        draft.note("faulty leader", "LDR", leader, f'The leader was read as "{repaired}".')
    return repaired


def supply_missing_leader(draft: Draft) -> None:
    """For formats that mark where a record starts and ends, so that it cannot be a fragment."""
    if draft.leader is None and "245" in draft.tags:
        fixed = draft.contents[draft.tags.index("008")] if "008" in draft.tags else ""
        # Only continuing resources have these types of date.
        level = "s" if fixed[6:7] in ("c", "d", "u") else " "
        draft.leader = f"00000n {level} a2200000   4500"
        kind = "a serial" if level == "s" else "a bibliographic record of unknown type"
        draft.note(NO_LEADER, "LDR", "", f"The record has no leader, and was read as {kind}.")
