package org.coppice.model.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value as maps, lists and scalars, on Jackson's streaming API; its data binding would slow
 * every cold start. A value of the wrong shape is an {@link IllegalArgumentException}.
 */
record JsonValue(Object value) {
  static JsonValue parse(byte[] bytes) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(bytes)) {
      JsonValue json = new JsonValue(read(parser, parser.nextToken()));
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("text after the end");
      }
      return json;
    }
  }

  /** An object from alternating names and values. */
  static Map<String, Object> object(Object... fields) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      object.put((String) fields[i], fields[i + 1]);
    }
    return object;
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(value, generator);
      generator.writeRaw('\n');
    }
    return out.toByteArray();
  }

  JsonValue get(String name) {
    Map<?, ?> object = as(Map.class);
    Object field = object.get(name);
    if (field == null) {
      throw new IllegalArgumentException("no field " + name);
    }
    return new JsonValue(field);
  }

  <T> Map<String, T> fields(Function<JsonValue, T> reader) {
    Map<?, ?> object = as(Map.class);
    Map<String, T> fields = new LinkedHashMap<>();
    object.forEach((name, field) -> fields.put((String) name, reader.apply(new JsonValue(field))));
    return fields;
  }

  <T> List<T> items(Function<JsonValue, T> reader) {
    List<?> items = as(List.class);
    return items.stream().map(JsonValue::new).map(reader).toList();
  }

  String text() {
    return as(String.class);
  }

  long integer() {
    return as(Long.class);
  }

  /** JSON has no numbers that are not finite, so those are kept as text. */
  double number() {
    return value instanceof String text ? Double.parseDouble(text) : as(Number.class).doubleValue();
  }

  boolean truth() {
    return as(Boolean.class);
  }

  private <T> T as(Class<T> type) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("a " + type.getSimpleName() + " was expected");
    }
    return type.cast(value);
  }

  private static Object read(JsonParser parser, @Nullable JsonToken token) throws IOException {
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        object.put(name, read(parser, parser.nextToken()));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser, parser.currentToken()));
      }
      return items;
    }
    return switch (Objects.requireNonNullElse(token, JsonToken.NOT_AVAILABLE)) {
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> Long.valueOf(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(parser.getBooleanValue());
      default -> throw new IllegalArgumentException("a value was expected");
    };
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> object) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        out.writeFieldName((String) field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
