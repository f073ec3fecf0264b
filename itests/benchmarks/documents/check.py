"""Puts awkward characters before every text of real files, and reads the results with other tools.
With those characters taken out again, each tool must see what it sees in the original."""
import collections
import pathlib
import re
import shutil
import sys

from readers import READERS, convert_office, run

PREFIX = "# \"Żu\" it's a & b < c: d #e *f* [g] | h "
ANY_SPACE = re.compile(r"\s*".join(map(re.escape, PREFIX.split())) + " ?")
OFFICE = {"docx", "pptx", "xlsx", "odt"}
LANGUAGES = ("original", "en", "de", "pl")
BILINGUAL = {"ts", "csv"}
RUNNING_TEXT = OFFICE | {"html", "md", "markdown", "srt", "vtt"}
ICU = re.compile(r"\{\s*\w+\s*,\s*(plural|select)")


class Unfit(Exception):
    """A file that cannot show anything."""


def changes(kind, before, after):
    """What the translation has changed, apart from the prefixes."""
    if kind == "ts":
        return [pair for pair in after if PREFIX in pair[1] and pair[1].replace(PREFIX, "") != pair[0]]
    if kind == "csv":
        source = [cell.lower() for cell in before[0]].index("en")
        return [new for old, new in zip(before[1:], after[1:], strict=True) for i, cell in enumerate(new)
                if cell != (old + [""] * len(new))[i] and cell.replace(PREFIX, "") != old[source]]
    after = [ANY_SPACE.sub("", string) for string in after]
    if kind == "xml":  # aapt's pool has each string once, in an order of its own.
        return list(set(before) ^ set(after))
    if kind in RUNNING_TEXT:
        before, after = (["".join(string.split()) for string in side if string.strip()] for side in (before, after))
    return [(old, new) for old, new in zip(before + [None], after + [None])
            if old != new and not (ICU.search(old or "") and ICU.search(new or ""))]


def copy_of(stem, language, kind):
    return stem.with_name(f"{stem.name}-{language}.{kind}")


def check(file, kind, stem, counts):
    if "is in de already" in " ".join(counts):
        raise Unfit("it is German")
    if counts[0] == "refused":
        raise ValueError(" ".join(counts))
    copies = {language: copy_of(stem, language, kind) for language in LANGUAGES}
    if kind not in OFFICE | BILINGUAL and copies["en"].read_bytes() != file.read_bytes():
        raise ValueError("the identity translation changed its bytes")
    try:
        before = READERS[kind](copies["original"])
    except ValueError as failure:
        raise Unfit("the tool refuses the original") from failure
    after = READERS[kind](copies["de"])
    if kind not in RUNNING_TEXT:
        READERS[kind](copies["pl"])  # Its plural forms differ, so it only has to be accepted.
    if wrong := changes(kind, before, after):
        raise ValueError(f"{len(wrong)} differences, such as {str(wrong[0])[:400]}")
    seen = sum(len(ANY_SPACE.findall(part if isinstance(part, str) else " ".join(part))) for part in after)
    # Other tools show a repeated string once, and no hidden text or ICU branch.
    least = int(counts[2]) if kind in BILINGUAL | {"strings", "srt", "vtt"} else min(int(counts[2]), 1)
    if int(counts[3]) or seen < least:
        raise ValueError(f"{counts[3]} texts were left untranslated, and {seen} translations were seen")
    return int(counts[2]), seen


def main(work, folder, *only):
    root = pathlib.Path(folder)
    files = [file for file in sorted(root.rglob("*")) if file.is_file() and file.suffix[1:] in (only or READERS)]
    alone = []
    for number, file in enumerate(files):  # Away from its twins, whose translations would be kept.
        alone.append(pathlib.Path(work, f"in{number}", "file" + file.suffix))
        alone[-1].parent.mkdir()
        shutil.copy(file, alone[-1])
    lines = run("java", "-XX:TieredStopAtLevel=1", "Fill", "copy", work, PREFIX, *alone).splitlines()
    office = []
    for number, file in enumerate(files):
        stem = pathlib.Path(work, str(number))
        for language in LANGUAGES:
            made = file if language == "original" else pathlib.Path(f"{stem}.{language}")
            if made.exists():
                copy = shutil.copy(made, copy_of(stem, language, file.suffix[1:]))
                office += [copy] if file.suffix[1:] in OFFICE and language in ("original", "de") else []
    convert_office(office)
    totals = collections.defaultdict(collections.Counter)
    projects = collections.defaultdict(set)
    for number, (file, line) in enumerate(zip(files, lines, strict=True)):
        kind = file.suffix[1:]
        name = {"arb": "json", "yaml": "yml", "markdown": "md"}.get(kind, kind)
        try:
            filled, seen = check(file, kind, pathlib.Path(work, str(number)), line.split())
            totals[name].update(passed=1, filled=filled, seen=seen)
            projects[name].add(file.relative_to(root).parts[0])
        except Unfit as reason:
            print(f"{file}: skipped, as {reason}")
        except Exception as failure:
            totals[name].update(failed=1)
            print(f"{file}: {failure}")
    print("format   projects  passed  failed  translated  seen by the tool")
    for name, total in sorted(totals.items()):
        print(f"{name:8} {len(projects[name]):8} {total['passed']:7} {total['failed']:7} {total['filled']:11} {total['seen']:8}")
    sys.exit(any(total["failed"] for total in totals.values()))


main(*sys.argv[1:])
