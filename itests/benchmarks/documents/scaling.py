"""Times reading and writing generated files of 2,000 and of 20,000 texts."""
import pathlib
import sys

from readers import run

TEXT = "The size of file @ is unknown."
TIMES = "00:00:01.000 --> 00:00:02.000"
LAYOUTS = {
    "json": ('{"first": 1', f',\n  "key@": "{TEXT}"', "}"),
    "yml": ("en:\n", f"  key@: {TEXT}\n", ""),
    "xml": ("<resources>\n", f'  <string name="key@"><b>Note:</b> {TEXT}</string>\n', "</resources>"),
    "strings": ("", f'"key@" = "{TEXT}";\n', ""),
    "ts": ("<TS><context><name>A</name>\n", f"<message><source>{TEXT}</source></message>\n", "</context></TS>"),
    "csv": ("key,en,de\n", f"key@,{TEXT},\n", ""),
    "html": ("<html><body>\n", f"<p><b>Note:</b> {TEXT}</p>\n", "</body></html>"),
    "md": ("", f"**Note:** {TEXT}\n\n", ""),
    "srt": ("", f"@\n{TIMES.replace('.', ',')}\n<i>Note:</i>\n{TEXT}\n\n", ""),
    "vtt": ("WEBVTT\n\n", f"{TIMES}\n<i>Note:</i>\n{TEXT}\n\n", ""),
}
FLAT = ('<?xml version="1.0" encoding="UTF-8"?>\n<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" '
        'xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" '
        'office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.%s"><office:body><office:%s>')
WRITER = (FLAT % ("text", "text"), f"<text:p>{TEXT}</text:p>", "</office:text></office:body></office:document>")
SLIDES = (FLAT % ("presentation", "presentation"),
          "<draw:page><draw:frame><draw:text-box>" + f"<text:p>{TEXT}</text:p>" * 100 + "</draw:text-box></draw:frame></draw:page>",
          "</office:presentation></office:body></office:document>")
CONVERTED = {"docx": ("fodt", WRITER), "odt": ("fodt", WRITER), "xlsx": ("csv", ("", TEXT + "\n", "")), "pptx": ("fodp", SLIDES)}


def generate(work, kind, count):
    extension, (head, entry, tail) = CONVERTED.get(kind) or (kind, LAYOUTS[kind])
    file = pathlib.Path(work, f"{kind}{count}", f"file.{extension}")
    file.parent.mkdir()
    file.write_text(head + "".join(entry.replace("@", str(i)) for i in range(count // entry.count(TEXT[:8]))) + tail)
    if kind in CONVERTED:
        run("soffice", f"-env:UserInstallation={pathlib.Path(work, 'profile').as_uri()}", "--headless", "--convert-to", kind, "--outdir", file.parent, file)
    return file.with_suffix("." + kind)


print("format   2,000 texts  20,000 texts  ratio")
for kind in sys.argv[2:] or [*LAYOUTS, *CONVERTED]:
    small, large = (generate(sys.argv[1], kind, count) for count in (2000, 20000))
    if len(run("java", "Fill", "texts", small).splitlines()) != 2000:
        sys.exit(f"{kind}: the generated file does not have 2,000 texts")
    # The large file goes first, so that both are timed with compiled code.
    slow, quick = map(float, run("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "Fill", "time", large, small).split())
    print(f"{kind:8} {quick:9.3f} s {slow:11.3f} s {slow / quick:6.1f}", flush=True)
