package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coppice.test.SharedData;

/**
 * Checks answers against the server's OpenAPI file. A field that the file leaves out is a fault.
 */
record ApiDescription(JsonNode root) {
  static final ApiDescription INSTANCE = read();

  private static ApiDescription read() {
    try {
      Path file =
          SharedData.projectRoot().resolve("bundles/front/web/src/main/resources/openapi.json");
      return new ApiDescription(new ObjectMapper().readTree(file.toFile()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void check(String method, String address, int status, JsonNode answer) {
    String path = address.replaceFirst("\\?.*", "").replace("//", "/");
    JsonNode schema =
        status != 200
            ? root.at("/components/schemas/Error")
            : root.get("paths").properties().stream()
                .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow()
                .getValue()
                .at(
                    "/"
                        + method.toLowerCase(Locale.ROOT)
                        + "/responses/200/content/application~1json/schema");
    assertThat(faults(schema, answer, path)).isEmpty();
  }

  private List<String> faults(JsonNode schema, JsonNode value, String place) {
    if (schema.has("$ref")) {
      return faults(root.at(schema.get("$ref").asText().substring(1)), value, place);
    }
    if (schema.has("oneOf")) {
      boolean fits =
          schema.get("oneOf").valueStream().anyMatch(one -> faults(one, value, place).isEmpty());
      return fits ? List.of() : List.of(place + " fits no alternative");
    }
    String type =
        value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    if (!schema.path("type").toString().contains(type)
        || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
      return List.of(place + " is " + value + ", not " + schema);
    }
    List<String> faults = new ArrayList<>();
    schema
        .path("required")
        .valueStream()
        .filter(name -> !value.has(name.asText()))
        .forEach(name -> faults.add(place + " lacks " + name));
    if (value.isArray()) {
      value.forEach(item -> faults.addAll(faults(schema.path("items"), item, place + "[]")));
    } else if (schema.has("properties") || schema.has("additionalProperties")) {
      value.forEachEntry(
          (name, field) ->
              faults.addAll(
                  faults(
                      schema.has("properties")
                          ? schema.get("properties").path(name)
                          : schema.get("additionalProperties"),
                      field,
                      place + "." + name)));
    }
    return faults;
  }
}
