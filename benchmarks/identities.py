"""Pairwise precision and recall of merged works, originals and agents"""

import csv
import random
import re
import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

import marc2tab
from benchmarks.bench import Bench, show
from marc2tab.marc import format_field, parse, read_batches

RECORDS = Path(__file__).resolve().parents[2] / "shared/records"
Labels = list[tuple[Hashable, Hashable]]
"""For each item, its right cluster and the one that it was put in."""

_AGENT_TAGS = {f"{block}{kind}" for block in "1678" for kind in ("00", "10", "11")}
_ORIGINALS = ("Der Nebelturm", "Salzgarten", "Jorinde Kalm", "Die Reise ins Ried")
# Language, its name, the four titles, translators, and how a statement names them.
_TRANSLATIONS = (
    (
        "eng|English|The fog tower|Salt and garden|Jorinde Kalm|Journey to the reeds",
        "Marsh-Ellery, Petra Quin|Fenn, Alan|Reed, Bo",
        "translated from the German by {}|tr. by {}|in a new translation by {}|[translated by {}]|"
        "translated, with an introduction, by {}|English version by {}|{}, translator",
    ),
    (
        "fre|French|La tour de brume|Le jardin de sel|Jorinde Kalm|Voyage aux roseaux",
        "Marais, Louise|Roseau, Jean-Luc",
        "traduit de l'allemand par {}|trad. par {}|traduction de {}|texte français de {}",
    ),
    (
        "spa|Spanish|La torre de niebla|El jardín de sal|Jorinde Kalm|Viaje al juncal",
        "Pantano Junco, Ana María|Caña, Luis",
        "traducción de {}|traducido del alemán por {}|versión castellana de {}|[trad. {}]",
    ),
    (
        "fin|Finnish|Sumutorni|Suolatarha|Jorinde Kalm|Matka kaislikkoon",
        "Neva-Suo, Sirkka|Räme, Kai",
        "suomentanut {}|suom. {}|saksan kielestä kääntänyt {}|suomennos: {}",
    ),
    (
        "pol|Polish|Wieża we mgle|Ogród soli|Jorinde Kalm|Podróż w trzciny",
        "Błoto, Anna",
        "przełożyła {}|z niem. tłum. {}|przekład {}",
    ),
)


def precision_and_recall(labels: Labels) -> tuple[float, float]:
    def pairs(clusters: Iterable[Hashable]) -> int:
        return sum(size * (size - 1) // 2 for size in Counter(clusters).values())

    right, found = (pairs(clusters) for clusters in zip(*labels, strict=True))
    return pairs(labels) / found if found else 1.0, pairs(labels) / right if right else 1.0


def made_up_editions(count: int, seed: int = 1) -> Iterator[tuple[str, dict[str, str]]]:
    """Records of one much-translated author as MarcEdit text, each with its work and original.

    Each of the things that a record may say or leave out is drawn on its own.
    """
    draw = random.Random(seed)
    for number in range(1, count + 1):
        which, author = draw.randrange(4), draw.choice(["Edda,$d1870-1940."] * 4 + ["Edda."])
        original, fields = _ORIGINALS[which], [f"=100  1\\$aVarnholt, {author}"]
        if draw.random() < 0.2:
            language, label = "ger", {"work": original, "original": "?"}
            fields.append(f"=245  10$a{original}{draw.choice(['.', ', Roman.', ' :$bRoman.'])}")
        else:
            titles, translators, wordings = (one.split("|") for one in draw.choice(_TRANSLATIONS))
            language, translator = titles[0], draw.choice(translators)
            label = {"work": f"{original}/{language}/{translator}", "original": original}
            title = titles[2 + which].replace(" and ", draw.choice([" and ", " & "]))
            fields += _translation(draw, original, title, titles[:2], translator, wordings)
        fixed = f"=008  010101s{draw.randrange(1920, 2020)}{'|' * 24}{language}\\d"
        head = ["=LDR  00000nam\\a2200000\\a\\4500", f"=001  {number}", fixed]
        yield "\n".join(head + sorted(fields)) + "\n\n", {"001": str(number), **label}


def _translation(
    draw: random.Random,
    original: str,
    title: str,
    language: Sequence[str],
    translator: str,
    wordings: Sequence[str],
) -> list[str]:
    surname, forenames = translator.split(", ")
    initials = [f"{name[0]}." for name in forenames.split()]
    spelled = draw.choice([forenames, " ".join(initials), "".join(initials)])
    stated = draw.choice(wordings).format(f"{spelled} {surname.replace('-', draw.choice('-- '))}")
    role = draw.choice(["", "", ",$etr.", ",$etranslator.", "$4trl", ",$d1876-1963."])
    heading = f"=700  1\\$a{surname}, {draw.choice([forenames, ' '.join(initials)])}{role}"
    statement, added = draw.choice(
        [(stated, heading), (stated, heading), (stated, ""), ("", heading)]
    )
    helper = draw.choice(["", "", "", "Ola Brandt", "Ivo Torf"])
    credits = filter(None, ("Edda Varnholt", statement, helper and f"illustrations by {helper}"))
    coded = [f"=041  1\\$a{language[0]}$hger", f"=041  1\\$a{language[0]}ger", ""]
    named = [f"=240  10$a{original}.$l{language[1]}"] * 2 + [f"=240  10$a{original}"]
    named += [f"=500  \\\\$aTranslation of {original}.", f"=765  0\\$t{original}", "", ""]
    fields = [
        draw.choice(coded),
        draw.choice(named),
        f"=245  10$a{title} /$c{' ; '.join(credits)}.",
    ]
    fields += [added, helper and f"=700  1\\$a{', '.join(helper.split()[::-1])}."]
    return list(filter(None, fields))


def work_labels(
    tables: dict[str, pd.DataFrame], truth: list[dict[str, str]], column: str
) -> Labels:
    """A record without an original counts as having one of its own."""
    rows = tables["record_work"]
    found = dict(zip(rows["id"], rows[column].fillna(rows["stem"]), strict=True))
    return [
        (one[column], found[one["001"]])
        for one in truth
        if one[column] != "?" and one["001"] in found
    ]


def _flattened(*inputs: Path) -> dict[str, pd.DataFrame]:
    with warnings.catch_warnings(action="ignore"):
        return marc2tab.flatten(list(inputs), profiles="fennica", jobs=1)


def _without_iris(inputs: Sequence[Path], target: Path) -> dict[tuple[int, int], str]:
    """Writes the records without $0 and $1. Returns each name's first $0, by record and field."""
    truth = {}
    with target.open("w", encoding="utf-8") as file:
        records = (r for batch in read_batches(inputs, 1000) for r in parse(batch))
        for number, record in enumerate((r for r in records if not r.passed_over), 1):
            lines = ["=LDR  " + record.leader.replace(" ", "\\")]
            for field in record.fields:
                kept = [(code, text) for code, text in field.subfields if code not in "01"]
                if field.tag.isdigit() and (kept or field.data):
                    lines.append(format_field(field._replace(subfields=kept)))
                    first = dict(field.subfields[::-1])
                    if field.tag in _AGENT_TAGS and "0" in first and not {*first} & {*"tvxyz"}:
                        truth[number, len(lines) - 1] = re.sub(r"^.*https?://|\.$", "", first["0"])
            file.write("\n".join(lines) + "\n\n")
    return truth


def _agent_labels(inputs: Sequence[Path], scratch: Path) -> Labels:
    """Two $0s are compared only if they are of one authority file: others tell nothing."""
    truth = _without_iris(inputs, scratch / "no-iris.mrk")
    rows: Any = _flattened(scratch / "no-iris.mrk")["agent_identity"]
    return [
        (iri, (re.sub(r"[^/)]*$", "", iri), agent))
        for record, position, agent in zip(rows.record, rows.position, rows.agent, strict=True)
        if (iri := truth.get((record, position)))
    ]


def _show(label: str, labels: Labels) -> None:
    precision, recall = precision_and_recall(labels)
    show(f"{label} ({len(labels):,})", f"precision {precision:.3f}, recall {recall:.3f}")


def report(records: Path, scratch: Path) -> None:
    texts, made_up = zip(*made_up_editions(340), strict=True)
    (scratch / "made-up.mrk").write_text("".join(texts), encoding="utf-8")
    sets = {"made-up editions": (scratch / "made-up.mrk", list(made_up))}
    if records.is_dir():
        with (records / "editions/pride-and-prejudice-works.csv").open(encoding="utf-8") as file:
            sets["real editions"] = (
                records / "editions/pride-and-prejudice.mrc",
                [*csv.DictReader(file)],
            )
    for name, (path, truth) in sets.items():
        tables = _flattened(path)
        for column in ("work", "original"):
            _show(f"{column}s of {name}", work_labels(tables, truth, column))
    if not records.is_dir():
        show("real records", f"not measured: there is no folder {records}")
        return
    gpo = [records / "gpo/2026q1-utf8.zip", records / "gpo/serials-utf8.mrc"]
    _show("agents of the GPO, by their $0", _agent_labels(gpo, scratch))
    _show(
        "agents of the union catalogue, by their $0",
        _agent_labels([records / "union-catalogue"], scratch),
    )


def measure(bench: Bench) -> None:
    report(RECORDS, bench.scratch)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        report(Path(sys.argv[1]) if sys.argv[1:] else RECORDS, Path(folder))
