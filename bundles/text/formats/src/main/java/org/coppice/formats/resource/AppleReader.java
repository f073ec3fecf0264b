package org.coppice.formats.resource;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.Spelling;

/** Reads entries of the form {@code "key" = "value";} between C's comments. */
final class AppleReader {
  private static final Pattern BARE = Pattern.compile("[\\w.$:/-]++");
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\(?:[uU](\\p{XDigit}{4})|([0-7]{1,3})|(.))");
  private static final Pattern COMMENT =
      Pattern.compile("[ \\t]*+(?://[^\\r\\n]*+|/\\*[^\\r\\n]{0,500}?\\*/(?=[ \\t]*+[\\r\\n]))");
  private static final Spelling SPELLING =
      Spelling.escaping(words -> words).then(AppleReader::quote);

  private final SourceText source;
  private final String text;
  private int at;

  AppleReader(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  Resource read() {
    Entry root = new Entry("", 0);
    root.kind = Entry.Kind.MAP;
    root.end = text.length();
    for (skip(); at < text.length(); skip()) {
      root.children.add(entry());
    }
    return new Resource(source, root, text.length(), "/* " + Resource.MACHINE + " */");
  }

  private Entry entry() {
    int start = at;
    Entry entry = new Entry(string(), start);
    int end = at;
    skip();
    if (text.startsWith("=", at)) {
      at++;
      skip();
      start = at;
      CodedText value = Messages.read(string());
      end = at;
      entry.setString(new Segment(start, end, value, SPELLING, ""));
      skip();
    } else {
      // A key alone is its own value.
      String key = text.substring(start, end);
      entry.setString(
          new Segment(
              start,
              end,
              Messages.read(entry.key),
              SPELLING.then(value -> key + " = " + value),
              ""));
    }
    if (!text.startsWith(";", at)) {
      throw source.error(
          end,
          "expected \"key\" = \"value\"; add the semicolon, or a backslash before a quote in the text");
    }
    Matcher comment = COMMENT.matcher(text).region(++at, text.length());
    if (comment.lookingAt()) {
      entry.comment = comment.group().strip();
      at = comment.end();
    }
    entry.end = at;
    return entry;
  }

  private void skip() {
    while (at < text.length()) {
      if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw source.error(at, "this comment does not end; close it with */");
        }
        at = end + 2;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (WhiteSpace.is(text.charAt(at)) || text.charAt(at) == '\uFEFF') {
        at++;
      } else {
        return;
      }
    }
  }

  private String string() {
    int start = at;
    if (!text.startsWith("\"", at)) {
      Matcher bare = BARE.matcher(text).region(at, text.length());
      if (!bare.lookingAt()) {
        throw source.error(
            at,
            "expected a string in double quotes; if this is a property list, convert it with plutil");
      }
      at = bare.end();
      return bare.group();
    }
    for (at++; !text.startsWith("\"", at); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (at >= text.length()) {
        throw source.error(start, "this string does not end; close it with a quote");
      }
    }
    return ESCAPE
        .matcher(text.substring(start + 1, at++))
        .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)));
  }

  private static String unescape(MatchResult escape) {
    if (escape.group(3) == null) {
      return Character.toString(
          escape.group(1) != null
              ? Integer.parseInt(escape.group(1), 16)
              : Integer.parseInt(escape.group(2), 8));
    }
    int known = "nrt".indexOf(escape.group(3));
    return known < 0 ? escape.group(3) : "\n\r\t".substring(known, known + 1);
  }

  private static String quote(String value) {
    return '"'
        + value
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
            .replace('\0', ' ')
        + '"';
  }
}
