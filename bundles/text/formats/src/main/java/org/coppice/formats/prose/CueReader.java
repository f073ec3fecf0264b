package org.coppice.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.RawLines;
import org.coppice.formats.splice.Code;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.Spelling;
import org.coppice.formats.splice.TextBuilder;
import org.jsoup.parser.Parser;

/** Finds the texts of subtitles. A cue's lines make one text for each speaker. */
final class CueReader {
  private static final String TIME = "(?:\\d{1,4}:){1,2}\\d{1,2}(?:[,.:]\\d{1,4})?";
  private static final Pattern TIMING =
      Pattern.compile("\\s*+(" + TIME + ")\\s*+-->\\s*+(" + TIME + ")");
  private static final Pattern SPEAKER =
      Pattern.compile("(?:<[^<>]{1,80}+>|\\{\\\\[^{}]{1,80}+}){0,9}+[-–—](?!-)|<v[ .]|>>|&gt;&gt;");
  private static final Pattern MARKUP =
      Pattern.compile(
          "<(/?)([A-Za-z]++)[^<>\\r\\n]{0,200}+>|<\\d[\\d:.]{1,20}+>|\\{\\\\[^{}\\r\\n]{1,200}+}|\\A[-–—](?!-) ?");

  private final SourceText source;
  private final String text;
  private final boolean web;
  private final List<Segment> segments = new ArrayList<>();

  private record Line(int start, int end, String text) {}

  CueReader(SourceText source, boolean web) {
    this.source = source;
    this.text = source.text();
    this.web = web;
  }

  List<Segment> read() {
    List<Line> lines = new ArrayList<>();
    RawLines raw = new RawLines(text);
    for (String line = raw.next(); line != null; line = raw.next()) {
      lines.add(new Line(raw.start(), raw.start() + line.stripTrailing().length(), line.strip()));
    }
    boolean timed = false;
    for (int i = 0; i < lines.size(); i++) {
      Matcher timing = TIMING.matcher(lines.get(i).text());
      if (timing.lookingAt()) {
        timed = true;
        int end = i + 1;
        while (end < lines.size() && !endsCue(lines, end)) {
          end++;
        }
        cue(lines.subList(i + 1, end), timing.group(1) + " " + timing.group(2));
        i = end - 1;
      } else if (lines.get(i).text().matches("\\d[\\d:,. ]*-+>.*")) {
        throw source.error(
            lines.get(i).start(),
            "these times cannot be read; write them as 00:01:02"
                + (web ? "." : ",")
                + "500 --> 00:01:04"
                + (web ? "." : ",")
                + "000");
      }
    }
    if (!timed && !text.isBlank() && !text.startsWith("WEBVTT")) {
      throw source.error(
          0, "no line gives a cue's times, so these are no subtitles; check the file's kind");
    }
    return segments;
  }

  /** SubRip's players also take a cue with a blank line in it, or with none after it. */
  private boolean endsCue(List<Line> lines, int at) {
    String line = lines.get(at).text();
    boolean numbers =
        line.matches("\\d+") && at + 1 < lines.size() && lines.get(at + 1).text().contains("->");
    return numbers
        || line.matches("\\d[\\d:,. ]*-+>.*")
        || (web && line.isEmpty() && text.charAt(lines.get(at).start()) != ' ');
  }

  private void cue(List<Line> lines, String times) {
    int first = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size()
          || lines.get(i).text().isEmpty()
          || lines.get(i - 1).text().isEmpty()
          || SPEAKER.matcher(lines.get(i).text()).lookingAt()) {
        utterance(lines.subList(first, i), times);
        first = i;
      }
    }
  }

  private void utterance(List<Line> lines, String times) {
    int start = lines.get(0).start();
    int end = lines.get(lines.size() - 1).end();
    TextBuilder coded = new TextBuilder();
    int at = start;
    for (Matcher markup = MARKUP.matcher(text).region(start, end);
        markup.find();
        at = markup.end()) {
      coded.words(words(at, markup.start()));
      Code code = Code.at(markup.start(), markup.end());
      if (markup.group(2) == null) {
        coded.fixed(code);
      } else if (markup.group(1).isEmpty()) {
        coded.open(markup.group(2).toLowerCase(Locale.ROOT), code);
      } else {
        coded.close(markup.group(2).toLowerCase(Locale.ROOT), code);
      }
    }
    CodedText whole = coded.words(words(at, end)).build();
    if (whole.hasWords()) {
      String newline = lines.size() > 1 ? Edits.newline(text.substring(start, end)) : "";
      segments.add(
          new Segment(start, end, whole, new CueSpelling(web, lines.size(), newline), times));
    }
  }

  private String words(int start, int end) {
    String line = Spelling.oneLine(text.substring(start, end));
    return web ? Parser.unescapeEntities(line, false) : line;
  }
}
