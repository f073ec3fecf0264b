"""Reads each format with a tool that is not Coppice's. A reader gives a list of strings: all that
the file holds, structure included, so that two files are alike if their lists are."""
import csv
import html
import io
import json
import re
import shutil
import subprocess
import xml.etree.ElementTree as ElementTree

import html5lib
import yaml
from markdown_it import MarkdownIt

FRAMEWORK = "/usr/share/android-framework-res/framework-res.apk"
FLAT = {".docx": "fodt", ".odt": "fodt", ".xlsx": "fods", ".pptx": "fodp"}


def run(*command):
    done = subprocess.run([str(word) for word in command], capture_output=True)
    if done.returncode:
        raise ValueError(f"{command[0]}: {done.stderr.decode(errors='replace')[:300]}")
    return done.stdout.decode(errors="replace")


def text(file):
    data = file.read_bytes()
    return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")


def flatten(value):
    if isinstance(value, dict):
        return [part for key, item in value.items() if key != "@@locale" for part in [str(key), *flatten(item)]]
    return [part for item in value for part in flatten(item)] if isinstance(value, list) else [str(value)]


def read_json(file):
    return flatten(json.loads(text(file)))


def read_yaml(file):
    tree = yaml.safe_load(text(file))
    return flatten(list(tree.values()) if set(tree) <= {"en", "de", "pl"} else tree)


def read_android(file):
    project = file.with_suffix(".project")
    (project / "res/values").mkdir(parents=True)
    shutil.copy(file, project / "res/values/strings.xml")
    (project / "AndroidManifest.xml").write_text('<manifest package="org.example"/>')
    run("aapt", "package", "-M", project / "AndroidManifest.xml", "-S", project / "res", "-I", FRAMEWORK, "-F", project / "a.apk")
    strings = re.split(r"(?m)^String #\d+: ", run("aapt", "dump", "strings", project / "a.apk"))[1:]
    return [string[:-1] for string in strings]


def read_strings(file):
    marked = file.with_suffix(".marked")  # gettext takes a file without a byte-order mark for Latin-1.
    marked.write_text(text(file), encoding="utf-8-sig")
    lines = run("msgcat", "--stringtable-input", "--properties-output", marked).splitlines()
    return [re.sub(r"\\u(....)|\\([^nt])", lambda escape: escape[2] or chr(int(escape[1], 16)), line) for line in lines
            if line and not line.startswith("#")]


def read_qt(file):
    """Each translation that lrelease compiled, or its source if it has none."""
    run("/usr/lib/qt6/bin/lrelease", file, "-qm", file.with_suffix(".qm"))
    compiled = ElementTree.fromstring(run("/usr/lib/qt6/bin/lconvert", "-of", "ts", file.with_suffix(".qm")))
    return [(message.findtext("source"), form.text or "") for message in compiled.iter("message")
            for form in message.findall("translation/numerusform") or message.findall("translation")]


def read_csv(file):
    content = text(file)
    delimiter = max(",;\t", key=content.splitlines()[0].count)
    return list(csv.reader(io.StringIO(content, newline=""), delimiter=delimiter, strict=True))


def elements(element):
    name = element.tag if isinstance(element.tag, str) else "comment"
    yield f"<{name}>"
    yield from (f"{key}={value}" for key, value in element.attrib.items() if not key.endswith("lang"))
    yield element.text or ""
    for child in element:
        yield from elements(child)
        yield child.tail or ""
    yield f"</{name}>"


def read_html(file):
    return list(elements(html5lib.parse(text(file))))


def read_markdown(file):
    front = re.match(r"(?s)---\n(.*?)\n---\n", text(file))
    page = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text(file)[front.end() if front else 0:])
    return (flatten(yaml.safe_load(front[1])) if front else []) + list(elements(html5lib.parse(page)))


def read_subtitles(file):
    if file.suffix == ".vtt":  # FFmpeg stops at the first block that is no cue, such as a style.
        blocks = re.split(r"\n\s*\n", text(file).replace("\r\n", "\n"))
        file = file.with_suffix(".cues.vtt")
        file.write_text("\n\n".join(["WEBVTT", *(block for block in blocks if "-->" in block)]))
    times = run("ffprobe", "-v", "error", "-show_entries", "packet=pts,duration", "-of", "csv", file)
    cues = run("ffmpeg", "-v", "error", "-i", file, "-f", "ass", "-").replace("\\N", " ")
    if not times:
        raise ValueError("ffprobe finds no cue")
    return [times, *(html.unescape(line) for line in cues.splitlines() if line.startswith("Dialogue:"))]


def convert_office(files):
    """Has LibreOffice save each file as flat XML. One start serves many files."""
    for flat in set(FLAT.values()):
        if batch := [file for file in files if FLAT[file.suffix] == flat]:
            folder = batch[0].parent
            run("soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", flat,
                "--outdir", folder, *batch)


def read_office(file):
    flat = FLAT[file.suffix]
    body = next(part for part in ElementTree.parse(file.with_suffix("." + flat)).getroot() if part.tag.endswith("}body"))
    return ["".join(part.itertext()) for part in body.iter() if re.search("text:1.0}[ph]$", part.tag)
            and not any(inner.tag.endswith("}binary-data") for inner in part.iter())]


READERS = {"json": read_json, "arb": read_json, "yml": read_yaml, "yaml": read_yaml, "xml": read_android,
           "strings": read_strings, "ts": read_qt, "csv": read_csv, "html": read_html, "md": read_markdown,
           "markdown": read_markdown, "srt": read_subtitles, "vtt": read_subtitles, "docx": read_office,
           "pptx": read_office, "xlsx": read_office, "odt": read_office}
