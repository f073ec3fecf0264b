package org.coppice.formats.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.coppice.api.corpus.CorpusSource;

/** What a file holds, by its extension or else by how it starts. */
public enum FileKind {
  TMX("tmx", "(?s)\\W*<.*<tmx\\s|\\W*<tmx\\s"),
  XLIFF("xlf|xliff|sdlxliff|mqxliff|mxliff", "(?s)(\\W*<.*|\\W*)<(\\w+:)?xliff\\s"),
  SGML("sgm|sgml", "(?i)\\W*(<[!?][^>]*+>\\s*+)*+<(srcset|refset|tstset)\\s"),
  PO("po|pot", "[^\\w#]*+(#[^\\r\\n]*+\\s*+)*+msg(id|ctxt)\\s*\""),
  MO("mo|gmo", "\\xDE\\x12\\x04\\x95|\\x95\\x04\\x12\\xDE"),
  PROPERTIES("properties", "(?!)"),
  TABLE("tsv|csv|tab", "(?!)"),
  JSON("json|arb", "(?!)"),
  YAML("ya?ml", "(?!)"),
  ANDROID("(?!)", root("resources")),
  APPLE("strings", "(?!)"),
  QT("(?!)", root("TS")),
  HTML("x?html?", "(?!)"),
  MARKDOWN("md|markdown", "(?!)"),
  SRT("srt", "(?!)"),
  VTT("vtt", "[^ -~]{0,3}WEBVTT\\b"),
  OFFICE("docx|pptx|xlsx|odt", "(?!)"),
  ARCHIVE("zip|jar|tar|tgz", "(?!)"),
  FOLDER("(?!)", "(?!)"),
  OTHER("(?!)", "(?!)");

  private static final int HEAD_BYTES = 8192;

  private final Pattern name;
  private final Pattern start;

  FileKind(String extensions, String start) {
    this.name = Pattern.compile("(?is).*\\.(" + extensions + ")");
    this.start = Pattern.compile(start);
  }

  private static String root(String element) {
    return "[^<\\w]*+(<\\?[^>]*+>\\s*+|<!--(?s:.*?)-->\\s*+|<!DOCTYPE[^\\[>]*+(\\[[^\\]]*+])?\\s*+>\\s*+){0,20}+<"
        + element
        + "[\\s/>]";
  }

  /** Whether such a file has one language, and is a corpus together with its translation. */
  public boolean hasTwin() {
    return Set.of(JSON, YAML, ANDROID, APPLE, HTML, MARKDOWN, SRT, VTT, OFFICE).contains(this);
  }

  /** The kind of a file. A pipe is not looked into. */
  public static FileKind of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      return FOLDER;
    }
    String name = Compression.plainName(file);
    for (FileKind kind : values()) {
      if (kind.name.matcher(name).matches()) {
        return kind;
      }
    }
    if (!Files.isRegularFile(file)) {
      return OTHER;
    }
    // Dropping the zero bytes makes UTF-16's markup readable.
    String head =
        new String(Compression.head(file, HEAD_BYTES), StandardCharsets.ISO_8859_1)
            .replace("\0", "");
    return Arrays.stream(values())
        .filter(kind -> kind.start.matcher(head).lookingAt())
        .findFirst()
        .orElse(OTHER);
  }

  /** Whether a file is named as an archive is. */
  public static boolean isArchive(Path file) {
    return ARCHIVE.name.matcher(Compression.plainName(file)).matches();
  }

  /** Whether the source is one path, of this kind. */
  public boolean isOnlyPathOf(CorpusSource source) throws IOException {
    return source.targetPath() == null && of(source.path()) == this;
  }
}
