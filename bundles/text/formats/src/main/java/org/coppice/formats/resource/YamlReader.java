package org.coppice.formats.resource;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Finds the entries of a YAML file from SnakeYAML's events, so that no object is ever built. */
final class YamlReader {
  private static final Pattern PROPERTIES = Pattern.compile("(?:[&!]\\S*+\\s++){0,2}+");
  private static final Pattern COMMENT = Pattern.compile("[ \\t]++#[^\\r\\n]*+");
  private static final Pattern COLON = Pattern.compile("[ \\t]*+:");

  /** Ruby reads a list such as [:year, :month], which is no YAML. It passes as one of numbers. */
  private static final Pattern SYMBOLS =
      Pattern.compile("(?m)(?<=\\w: )\\[ ?:\\w++(?:, ?:\\w++){0,20}+ ?]$");

  private final SourceText source;
  private final String text;
  private final ParserImpl events;
  private final Set<String> anchors = new HashSet<>();

  /** SnakeYAML counts code points. These are the indices of those that take two characters. */
  private final int[] wide;

  private YamlReader(SourceText source) {
    this.source = source;
    this.text = source.text();
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(TextFile.MAX_WHOLE);
    this.events =
        new ParserImpl(
            new StreamReader(
                SYMBOLS.matcher(text).replaceAll(list -> list.group().replaceAll("[\\w:]", "1"))),
            options);
    int[] points = text.codePoints().toArray();
    this.wide =
        IntStream.range(0, points.length).filter(i -> points[i] > Character.MAX_VALUE).toArray();
  }

  static Resource read(SourceText source) {
    YamlReader reader = new YamlReader(source);
    try {
      return reader.document();
    } catch (MarkedYAMLException e) {
      throw reader.invalid(
          e.getProblemMark() == null ? 0 : reader.offset(e.getProblemMark()), e.getProblem());
    } catch (ReaderException e) {
      throw reader.invalid(source.text().indexOf(e.getCodePoint()), e.getMessage());
    } catch (YAMLException | NumberFormatException e) {
      throw reader.invalid(0, e.getMessage());
    }
  }

  private CoppiceException invalid(int at, @Nullable String cause) {
    return source.error(
        at,
        "this is not valid YAML ("
            + String.valueOf(cause).replaceAll("\\p{Cc}", "?")
            + "); mend it");
  }

  private int offset(Mark mark) {
    int found = Arrays.binarySearch(wide, mark.getIndex());
    return mark.getIndex() + (found < 0 ? -found - 1 : found);
  }

  private Resource document() {
    Entry root = new Entry("", 0);
    events.getEvent();
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      int start = offset(events.getEvent().getStartMark());
      Entry next = value(new Entry("", 0), 0, false);
      if (!next.isEmpty() && (!next.isGroup() || root.isGroup())) {
        throw source.error(
            start,
            "expected one YAML document, with a map of texts; check the file's kind, or split it");
      }
      root = next.isEmpty() ? root : next;
      events.getEvent();
    }
    root.end = text.length();
    Entry only = root.children.size() == 1 ? root.children.get(0) : root;
    if (only.nameEnd > 0
        && only.key.matches("[a-z]{2}([-_].*)?")
        && Languages.isTag(only.key)
        && (only.kind == Entry.Kind.MAP || only.isEmpty())) {
      only.language = only.key;
      only.key = "";
    }
    return new Resource(source, root, text.length(), "# " + Resource.MACHINE);
  }

  private Entry value(Entry entry, int depth, boolean inFlow) {
    Event event = events.getEvent();
    int start = offset(event.getStartMark());
    entry.end = offset(event.getEndMark());
    if (depth > JsonReader.MAX_DEPTH) {
      throw source.error(
          start, "it nests over " + JsonReader.MAX_DEPTH + " deep; check the file's kind");
    }
    if (event instanceof AliasEvent alias) {
      if (!anchors.contains(alias.getAnchor())) {
        throw invalid(start, "no anchor is named " + alias.getAnchor());
      }
      entry.kind = Entry.Kind.REFERENCE;
    } else if (event instanceof NodeEvent node && node.getAnchor() != null) {
      anchors.add(node.getAnchor());
      entry.anchored = true;
    }
    if (event instanceof ScalarEvent scalar) {
      scalar(entry, scalar, start, inFlow);
    } else if (event instanceof CollectionStartEvent collection) {
      group(entry, collection, depth);
    }
    Matcher comment = COMMENT.matcher(text).region(entry.end, text.length());
    if (!inFlow && comment.lookingAt()) {
      entry.comment = comment.group().strip();
      entry.end = comment.end();
    }
    return entry;
  }

  private void group(Entry group, CollectionStartEvent event, int depth) {
    boolean map = event instanceof MappingStartEvent;
    group.kind = map ? Entry.Kind.MAP : Entry.Kind.LIST;
    group.commas = event.isFlow();
    while (!(events.peekEvent() instanceof CollectionEndEvent)) {
      Entry child =
          new Entry(
              Integer.toString(group.children.size()), offset(events.peekEvent().getStartMark()));
      if (map) {
        key(child, depth, group.commas);
        group.inherits |= child.key.equals("<<");
      }
      group.children.add(value(child, depth + 1, group.commas));
    }
    int end = offset(events.getEvent().getEndMark());
    group.end =
        group.commas || group.children.isEmpty()
            ? end
            : group.children.get(group.children.size() - 1).end;
    if (map) {
      PluralKeys.mark(group);
    }
  }

  private void key(Entry entry, int depth, boolean inFlow) {
    Event event = events.peekEvent();
    int end = value(new Entry("", entry.start), depth + 1, inFlow).end;
    entry.key =
        event instanceof ScalarEvent scalar
            ? scalar.getValue()
            : text.substring(entry.start, Math.max(end, entry.start));
    int nameEnd = event instanceof ScalarEvent scalar && !scalar.isPlain() ? end - 1 : end;
    boolean simple =
        text.startsWith(entry.key, nameEnd - entry.key.length())
            && COLON.matcher(text).region(end, text.length()).lookingAt();
    entry.nameEnd = simple ? nameEnd : 0;
  }

  private void scalar(Entry entry, ScalarEvent event, int nodeStart, boolean inFlow) {
    String value = event.getValue();
    Matcher properties = PROPERTIES.matcher(text).region(nodeStart, entry.end);
    int start = properties.lookingAt() ? properties.end() : nodeStart;
    boolean block =
        event.getScalarStyle() == ScalarStyle.LITERAL
            || event.getScalarStyle() == ScalarStyle.FOLDED;
    while (block && entry.end > start && text.charAt(entry.end - 1) <= ' ') {
      entry.end--;
    }
    if (event.isPlain() && value.matches("|~|null|Null|NULL")) {
      entry.kind = entry.anchored ? Entry.Kind.OTHER : Entry.Kind.EMPTY;
    } else if (event.getTag() != null
        ? !event.getTag().matches("!|.*:str")
        : event.isPlain() && !YamlScalars.isString(value)) {
      entry.kind = Entry.Kind.OTHER;
    } else if (block && !value.isBlank()) {
      entry.setString(
          YamlScalars.block(
              text, start, entry.end, value, event.getScalarStyle() == ScalarStyle.FOLDED));
    } else {
      entry.setString(
          new Segment(
              start,
              entry.end,
              Messages.read(value),
              YamlScalars.spelling(event.getScalarStyle(), inFlow),
              ""));
    }
  }
}
