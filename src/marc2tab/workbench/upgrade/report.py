"""Says what an upgrade takes and keeps."""

from collections import Counter
from collections.abc import Iterator

from marc2tab.mistakes import counted, printable, short_path
from marc2tab.workbench.upgrade.merge_files import FileChange, FileOutcome
from marc2tab.workbench.upgrade.plan import UpgradePlan

_TAKEN = (FileOutcome.ADDED, FileOutcome.UPDATED, FileOutcome.MOVED, FileOutcome.REMOVED)
_HEADINGS = {
    FileOutcome.MERGED: "Merged, with your edits and the new ones",
    FileOutcome.KEPT: "Kept as you edited them",
    FileOutcome.OWN: "Kept, as they are your own",
    FileOutcome.STILL_READ: "No longer shipped, but kept because your files read them",
    FileOutcome.NEEDED: "Added because other files read them",
    FileOutcome.LEFT_DELETED: "Changed in this release, but left out because you deleted them",
    FileOutcome.NOT_MERGED: "Kept as you edited them, without the changes of this release",
    FileOutcome.CONFLICT: "Conflicts, with both sides marked in the file",
}


def report(plan: UpgradePlan, lists_all: bool = False) -> Iterator[str]:
    """The report's lines. Files that the user never edited are only counted, unless `lists_all`."""
    counts = Counter(change.outcome for change in plan.changes)
    if taken := [f"{counts[one]} {one.name.lower()}" for one in _TAKEN if counts[one]]:
        total = counted(sum(counts[one] for one in _TAKEN), "file")
        yield f"Taken from this release: {total} ({', '.join(taken)})"
        for change in plan.changes if lists_all else ():
            if change.outcome in _TAKEN:
                yield f"  {change.outcome.name.lower():8}{_line(plan, change)}"
    for outcome, heading in _HEADINGS.items():
        if counts[outcome]:
            yield f"{heading}:"
            yield from (f"  {_line(plan, one)}" for one in plan.changes if one.outcome is outcome)
    if plan.added_profiles:
        yield f"New profiles, to choose with -p or in config.ini: {', '.join(plan.added_profiles)}"
    if plan.other_profiles:
        yield f"Profiles that --add can bring: {', '.join(plan.other_profiles)}"


def _line(plan: UpgradePlan, change: FileChange) -> str:
    path = plan.layout.path(change.name)
    was = (
        f" (was {short_path(change.mine.path)})" if change.mine and change.mine.path != path else ""
    )
    return printable(f"{short_path(path)}{was}{change.note and ': '}{change.note}")
