package org.coppice.formats.sgml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.core.io.LineReader;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The header of one file of a test set. These files are not XML: "&" and "<" stand unescaped.
 *
 * @param role {@code srcset}, {@code refset} or {@code tstset}
 * @param language the language of its segments, if it says
 */
record SgmlSet(Path file, String role, String id, @Nullable String language) {
  static final String SOURCE = "srcset";
  static final String REFERENCE = "refset";

  private static final Pattern ROOT = Pattern.compile("(?i)<(srcset|refset|tstset)\\b([^>]*)>");
  private static final Pattern TAG = Pattern.compile("(?i)<(doc|seg|/seg)\\b([^<>]*+)>");
  private static final Pattern NAMED = Pattern.compile("(?is).*\\.([a-z]{2,3})\\.sgml?");

  static SgmlSet of(Path file) throws IOException {
    String head = new String(Compression.head(file, 4096), StandardCharsets.ISO_8859_1);
    Matcher root = ROOT.matcher(head.replace("\0", ""));
    if (!root.find()) {
      throw CoppiceException.at(
          file, 1, "expected <srcset>, <refset> or <tstset>; is this WMT SGML?");
    }
    String role = root.group(1).toLowerCase(Locale.ROOT);
    Matcher name = NAMED.matcher(Compression.plainName(file));
    String language =
        Stream.of(
                attribute(root.group(2), role.equals(SOURCE) ? "srclang" : "trglang"),
                name.matches() ? name.group(1) : "")
            .filter(Languages::isTag)
            .findFirst()
            .orElse(null);
    return new SgmlSet(file, role, attribute(root.group(2), "setid"), language);
  }

  private static String attribute(String attributes, String name) {
    Matcher value =
        Pattern.compile("(?i)\\b" + name + "\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|(\\S+))")
            .matcher(attributes);
    return value.find()
        ? Stream.of(value.group(1), value.group(2), value.group(3))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("")
        : "";
  }

  /**
   * Streams each segment's text, after a key made of its document's id and its own. One whose tags
   * do not pair up goes to {@code faults}.
   */
  void scan(
      @Nullable Charset encoding,
      Progress progress,
      BiConsumer<String, String> segments,
      Consumer<CoppiceException> faults)
      throws IOException {
    String document = "";
    String key = null;
    StringBuilder text = new StringBuilder();
    try (LineReader lines = TextFile.of(file, encoding, progress).lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        int at = 0;
        for (Matcher tag = TAG.matcher(line); tag.find(); at = tag.end()) {
          String name = tag.group(1).toLowerCase(Locale.ROOT);
          if ((key != null) != name.equals("/seg")) {
            faults.accept(lines.error("<seg> and </seg> do not pair up; add the missing one"));
            text.setLength(0);
            key = null;
          }
          if (key != null) {
            segments.accept(key, unescape(text.append(line, at, tag.start()).toString()));
            text.setLength(0);
            key = null;
          } else if (name.equals("doc")) {
            document = attribute(tag.group(2), "docid");
          } else if (name.equals("seg")) {
            key = document + '\n' + attribute(tag.group(2), "id");
          }
        }
        if (key != null
            && text.append(line, at, line.length()).append(' ').length() > LineReader.MAX_LINE) {
          throw lines.error(
              "the segment has over " + LineReader.MAX_LINE + " characters; split it");
        }
      }
      if (key != null) {
        throw lines.error("the file ends within a <seg>; is it cut short?");
      }
    }
  }

  private static String unescape(String text) {
    return text.replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
