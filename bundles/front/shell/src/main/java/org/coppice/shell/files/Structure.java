package org.coppice.shell.files;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.coppice.core.io.Inputs;
import org.coppice.core.io.UnicodeSignature;

/**
 * The kinds of file that are not prose. A kind is known by its extension, by how a file starts, or
 * by what many of its first lines look like.
 */
public enum Structure {
  OFFICE(
      "an office document", "docx?|xlsx?|pptx?|od[tspg]|rtf|pdf|epub|idml", "%PDF-\\d|\\{\\\\rtf"),
  BINARY("a binary file", "zip|jar|tar|tgz|7z|g?mo|qm|png|jpe?g|gif|exe|class", "PK\\x03\\x04"),
  PO("a gettext catalogue", "pot?", "(#.*+\\s*+)*+msg(id|ctxt)\\s*\""),
  XLIFF("XLIFF", "xlf|xliff|sdlxliff|mqxliff|mxliff", Start.element("(\\w+:)?xliff")),
  TMX("a translation memory", "tmx", Start.element("tmx")),
  PROPERTIES("a Java resource bundle", "properties", Start.NONE),
  ANDROID("an Android resource file", Start.NONE, Start.element("resources")),
  QT("a Qt translation file", Start.NONE, Start.element("TS")),
  RESX("a .NET resource file", "resx|resw", Start.NONE),
  HTML("HTML", "x?html?", "(?i)<!DOCTYPE html|" + Start.element("(html|head|body)")),
  XML(
      "XML",
      "xml|svg|plist|stringsdict|xaml|dita|ditamap|tbx|sgml?|ttml|wxl",
      "<\\?xml\\s|<!DOCTYPE\\s|"
          + Start.element("(svg|plist|srcset|refset|tstset)")
          + "|"
          + Start.NESTED_ELEMENTS),
  JSON("JSON", "json[5cl]?|arb|xcstrings|ipynb", Start.JSON),
  SUBTITLES(
      "a subtitle file",
      "srt|vtt|ass|ssa|sbv",
      "WEBVTT\\b|\\[Script Info]|(\\d+\\s*\\n)?[\\d:]{5,8}[,.]\\d+ --> "),
  MARKDOWN("Markdown", "md|mdx|markdown", "---\\n[\\w-]+:.*\\n(.*\\n){0,30}?---\\n"),
  YAML("YAML", "ya?ml", "%YAML |---\\n(#.*\\n)*+[\\w-]+:\\s"),
  APPLE("an Apple strings file", "strings", Start.NONE),
  LATEX(
      "LaTeX",
      "tex|ltx|sty|bib",
      "(%.*+\\s*+)*+\\\\(documentclass|input|chapter|section|begin)[\\[{*]"),
  MARKUP("a markup document", "rst|adoc|asciidoc|texi|pod", Start.NONE),
  CODE(
      "source code",
      "c|h|cpp|hpp|cxx|java|kt|kts|scala|go|rs|py|rb|php|js|mjs|jsx|tsx|vue|swift|lua|sh|bash|ps1|sql|css|scss",
      "#! ?/|<\\?php"),
  SETTINGS("a TOML or INI file", "toml|ini|cfg|conf|desktop|ftl", Start.NONE),
  TABLE("a table", "csv|tsv", Start.NONE);

  /** How many bytes from a file's start are looked at. */
  static final int HEAD_BYTES = 1 << 13;

  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  private static final class Start {
    static final String NONE = "(?!)";
    static final String STRING = "\"([^\"\\\\\\n]++|\\\\.)*+\"";
    static final String JSON =
        "(\\[\\s*+)*+\\{\\s*+" + STRING + "\\s*:|\\[\\s*+" + STRING + "\\s*(,\\s*\"|]\\s*\\z)";
    static final String PROLOGUE =
        "(<\\?[^>]*+>\\s*+|<!--(?s:.*?)-->\\s*+|<!DOCTYPE[^>]*+>\\s*+){0,20}+";

    /** A line of tagged prose has text, and closes its tags. This has only start tags. */
    static final String NESTED_ELEMENTS =
        PROLOGUE
            + "(<(?!br|hr|img|unk)[A-Za-z][\\w:.-]*+(\\s[^<>]*+)?(?<!/)>[ \\t]*+){1,20}\\n\\s*+<[A-Za-z!]";

    static String element(String name) {
      return PROLOGUE + "<" + name + "(\\s+[\\w:-]+\\s*=|\\s*>\\s*<)";
    }
  }

  private final String description;
  private final Pattern extension;
  private final Pattern start;

  Structure(String description, String extensions, String start) {
    this.description = description;
    this.extension = Pattern.compile(extensions);
    this.start = Pattern.compile(start);
  }

  /** Its name within a sentence. */
  public String description() {
    return description;
  }

  /** Whether such a file holds people's translations. */
  public boolean isBilingual() {
    return this == PO || this == XLIFF || this == TMX || this == PROPERTIES || this == QT;
  }

  boolean isXml() {
    return Set.of(XLIFF, TMX, ANDROID, QT, RESX, HTML, XML).contains(this);
  }

  /** Whether its content gives it away for certain. The others are a matter of looks. */
  boolean hasFixedStart() {
    return isXml() || Set.of(OFFICE, BINARY, PO, JSON, SUBTITLES).contains(this);
  }

  /** The kind of a regular file, by its content or else its name. */
  public static Optional<Structure> of(Path file) throws IOException {
    Optional<Structure> named = byName(file);
    Optional<Structure> content = byContent(file);
    boolean vague =
        content.filter(kind -> kind == BINARY || kind == XML || !kind.hasFixedStart()).isPresent();
    return vague && named.isPresent() ? named : content.or(() -> named);
  }

  /** An extension that is also a language's code, as in test.pl or test.cs, says nothing. */
  public static Optional<Structure> byName(Path file) {
    String extension = extension(file);
    return Stream.of(values())
        .filter(
            kind ->
                (kind == BINARY || !LANGUAGES.contains(extension))
                    && kind.extension.matcher(extension).matches())
        .findFirst();
  }

  /** The extension in lower case, before any ".gz". It is empty if there is none. */
  static String extension(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  static Optional<Structure> byContent(Path file) throws IOException {
    try (InputStream in = Inputs.open(file)) {
      return byContent(in.readNBytes(HEAD_BYTES));
    } catch (ZipException | EOFException damaged) {
      return Optional.empty(); // Whoever reads the file reports this, with its line.
    }
  }

  /**
   * Looks at what has arrived on a stream that supports marks, and leaves it unread. It waits only
   * for the first bytes, so lines can still be answered as they come.
   */
  public static Optional<Structure> peek(InputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    in.mark(HEAD_BYTES);
    int count = in.read(head);
    in.reset();
    return byContent(Arrays.copyOf(head, Math.max(count, 0)));
  }

  static Optional<Structure> byContent(byte[] head) throws IOException {
    InputStream bytes = new ByteArrayInputStream(head);
    Charset charset =
        UnicodeSignature.read(bytes).map(UnicodeSignature::charset).orElse(StandardCharsets.UTF_8);
    String text =
        new String(bytes.readAllBytes(), charset)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .stripLeading();
    return Stream.of(values())
        .filter(kind -> kind.start.matcher(text).lookingAt())
        .findFirst()
        .or(() -> isBinary(text) ? Optional.of(BINARY) : LineShapes.structureOf(text));
  }

  /** A stray control character in prose is common enough. */
  private static boolean isBinary(String text) {
    long controls = text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1B)).count();
    return controls > 3 && controls * 50 > text.length();
  }
}
