package org.coppice.formats.resource;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Set;
import org.coppice.formats.common.Compression;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.Spelling;

/** Finds the entries of a JSON file with Jackson. */
final class JsonReader {
  static final int MAX_DEPTH = 100;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();
  private static final Spelling SPELLING = Spelling.escaping(words -> words).then(Messages::quote);
  private static final Set<String> MESSAGE_KEYS = Set.of("message", "defaultMessage");
  private static final Set<String> NOTE_KEYS = Set.of("description", "placeholders");

  private final String text;
  private final JsonParser parser;

  private JsonReader(String text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
  }

  static Resource read(SourceText source) throws IOException {
    JsonParser parser = FACTORY.createParser(source.text().toCharArray());
    try (parser) {
      JsonToken first = parser.nextToken();
      if (first == null || !first.isStructStart()) {
        throw source.error(0, "expected a JSON object of texts; check the file's kind");
      }
      JsonReader reader = new JsonReader(source.text(), parser);
      Entry root = reader.value(new Entry("", 0));
      int inside = root.end - 1;
      if (parser.nextToken() != null) {
        throw source.error(
            reader.start(), "something follows the end of the JSON value; remove it");
      }
      root.end = source.text().length();
      setNotesAside(root, Compression.plainName(source.file().path()).endsWith(".arb"));
      return new Resource(source, root, inside, "");
    } catch (JsonProcessingException e) {
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)\\s*(\\((start marker|for \\w+ starting)|\\n).*", "")
              .replaceAll("\\p{Cc}", "?");
      throw source.error(
          (int)
              (e.getLocation() != null ? e.getLocation() : parser.currentLocation())
                  .getCharOffset(),
          "this is not valid JSON (" + cause + "); mend it");
    }
  }

  private int start() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  private Entry value(Entry entry) throws IOException {
    int start = start();
    switch (parser.currentToken()) {
      case START_OBJECT -> object(entry);
      case START_ARRAY -> {
        entry.kind = Entry.Kind.LIST;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          entry.children.add(value(new Entry(Integer.toString(entry.children.size()), start())));
        }
      }
      case VALUE_STRING -> {
        CodedText string = Messages.read(parser.getText());
        entry.end = (int) parser.currentLocation().getCharOffset();
        entry.setString(new Segment(start, entry.end, string, SPELLING, ""));
        return entry;
      }
      case VALUE_NULL -> entry.kind = Entry.Kind.EMPTY;
      default -> {}
    }
    entry.commas = true;
    entry.end = start() + parser.getTextLength();
    return entry;
  }

  private void object(Entry map) throws IOException {
    map.kind = Entry.Kind.MAP;
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      Entry child = new Entry(parser.currentName(), start());
      child.nameEnd =
          text.startsWith(child.key + '"', child.start + 1)
              ? child.start + 1 + child.key.length()
              : 0;
      parser.nextToken();
      map.children.add(value(child));
    }
    PluralKeys.mark(map);
  }

  /** Locale names, descriptions and the examples of placeholders are for programs and people. */
  private static void setNotesAside(Entry root, boolean arb) {
    Set<String> keys = root.byKey().keySet();
    boolean wrapped =
        root.children.stream()
                .allMatch(
                    entry ->
                        entry.children.stream().anyMatch(child -> MESSAGE_KEYS.contains(child.key)))
            && root.children.stream()
                .flatMap(entry -> entry.children.stream())
                .allMatch(
                    child -> MESSAGE_KEYS.contains(child.key) || NOTE_KEYS.contains(child.key));
    for (Entry entry : root.children) {
      if (entry.key.equals("@@locale")
          && entry.text().matches("[\\w-]+")
          && entry.segment != null) {
        entry.language = entry.text();
        entry.nameEnd = entry.segment.end() - 1;
      }
      if (entry.key.matches("@@.*|@metadata|\\$schema")
          || (entry.key.startsWith("@") && (arb || keys.contains(entry.key.substring(1))))) {
        setAside(entry);
      } else if (wrapped) {
        entry.children.stream()
            .filter(child -> NOTE_KEYS.contains(child.key))
            .forEach(JsonReader::setAside);
      }
    }
  }

  private static void setAside(Entry entry) {
    entry.kind = Entry.Kind.OTHER;
    entry.form = null;
    entry.children.clear();
  }
}
