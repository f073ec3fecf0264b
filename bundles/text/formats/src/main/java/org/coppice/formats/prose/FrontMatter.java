package org.coppice.formats.prose;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.formats.resource.YamlFormat;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;

/**
 * The settings that a site generator reads at the start of a page.
 *
 * @param segments the texts among them that readers see
 * @param body the file with blanks in their place
 */
record FrontMatter(List<Segment> segments, String body) {
  private static final Pattern START =
      Pattern.compile("(---|\\+\\+\\+)[ \\t]*+\\R(?=[\\w#\"'\\[-])");
  private static final Set<String> KEYS =
      Set.of(
          "title",
          "subtitle",
          "description",
          "summary",
          "excerpt",
          "abstract",
          "linkTitle",
          "sidebar_label");

  static FrontMatter of(SourceText source) {
    String text = source.text();
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      return new FrontMatter(List.of(), text);
    }
    Matcher end =
        Pattern.compile("(?m)^(" + Pattern.quote(start.group(1)) + "|\\.\\.\\.)[ \\t]*+$")
            .matcher(text);
    if (!end.find(start.end())) {
      return new FrontMatter(List.of(), text);
    }
    String body = text.substring(0, end.end()).replaceAll("[^\\r\\n]", " ");
    body = body + " ".repeat(end.end() - body.length()) + text.substring(end.end());
    try {
      return new FrontMatter(
          YamlFormat.values(source.with(text.substring(0, end.start())), KEYS), body);
    } catch (CoppiceException notYaml) {
      return new FrontMatter(List.of(), body);
    }
  }
}
