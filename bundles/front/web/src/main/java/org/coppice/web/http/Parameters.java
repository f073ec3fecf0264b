package org.coppice.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.ArrayList;
import java.util.List;

/** A request's parameters, whether they came as JSON, as a form or in the address. */
public final class Parameters {
  private final JsonNode values;

  Parameters(JsonNode values) {
    this.values = values;
  }

  /** Whether a parameter has a value that is not null or an empty string. */
  public boolean has(String name) {
    JsonNode value = values.path(name);
    return !value.isMissingNode() && !value.isNull() && !"".equals(value.textValue());
  }

  public boolean isList(String name) {
    return values.path(name).isArray();
  }

  /** A text that must be there. */
  public String text(String name) {
    require(name);
    if (!values.path(name).isTextual()) {
      throw Refusal.invalid(name + " parameter is not a string");
    }
    return values.path(name).asText();
  }

  /** A text that may be left out. */
  public String text(String name, String otherwise) {
    return has(name) ? text(name) : otherwise;
  }

  /** One text, or a list of at least one. */
  public List<String> texts(String name) {
    if (!isList(name)) {
      return List.of(text(name));
    }
    List<String> texts = new ArrayList<>();
    for (JsonNode item : values.path(name)) {
      if (!item.isTextual()) {
        throw Refusal.invalid(name + " parameter is not a list of strings");
      }
      texts.add(item.asText());
    }
    if (texts.isEmpty()) {
      throw missing(name);
    }
    return texts;
  }

  /** A list of objects, which may be empty. */
  public List<Parameters> objects(String name) {
    require(name);
    List<Parameters> objects = new ArrayList<>();
    values.path(name).forEach(item -> objects.add(new Parameters(item)));
    if (!isList(name) || !objects.stream().allMatch(item -> item.values.isObject())) {
      throw Refusal.invalid(name + " parameter is not a list of objects");
    }
    return objects;
  }

  /** The part {@code file} of a multipart form. */
  public Upload file() {
    require(Bodies.FILE);
    if (values.path(Bodies.FILE) instanceof POJONode node
        && node.getPojo() instanceof Upload upload) {
      return upload;
    }
    throw Refusal.invalid("send the file and its name in a multipart form");
  }

  /** A whole number in a range, which may come as a string. */
  public int integer(String name, int otherwise, int least, int most) {
    if (!has(name)) {
      return otherwise;
    }
    String text = values.path(name).asText().strip();
    if (!text.matches("-?[0-9]{1,18}")) {
      throw Refusal.invalid(name + " parameter is not a number");
    }
    long value = Long.parseLong(text);
    if (value < least || value > most) {
      throw Refusal.invalid(
          name + " parameter must be " + (value < least ? ">= " + least : "<= " + most));
    }
    return (int) value;
  }

  /** A boolean that is false unless it is given. */
  public boolean flag(String name) {
    String text = has(name) ? values.path(name).asText() : "false";
    if (!text.equals("true") && !text.equals("false")) {
      throw Refusal.invalid(name + " parameter is neither true nor false");
    }
    return text.equals("true");
  }

  private void require(String name) {
    if (!has(name)) {
      throw missing(name);
    }
  }

  private static Refusal missing(String name) {
    return Refusal.invalid("missing " + name + " parameter");
  }
}
