package org.coppice.commands.signs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.TraceNode;
import org.coppice.api.generation.TraceStep;
import org.coppice.api.generation.Violation;
import org.coppice.core.generation.GeneratorChain;

/** Writes a bag's result as JSON, with the names of the API's records. */
final class TraceJson {
  /** A tree is as deep as its bag is large, and each level is an object and an array. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(3 * Bag.MAX_SIZE).build())
          .build();

  private final JsonGenerator json;

  private TraceJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(BagPrinter.Result result) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      new TraceJson(json).result(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void result(BagPrinter.Result result) throws IOException {
    json.writeStartObject();
    json.writeNumberField("line", result.line());
    json.writeStringField("text", result.text());
    strings("problems", result.problems());
    json.writeArrayFieldStart("attempts");
    if (result.attempts() != null) {
      for (GeneratorChain.Attempt attempt : result.attempts().all()) {
        attempt(attempt.generator(), attempt.result());
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void attempt(String generator, Generation result) throws IOException {
    json.writeStartObject();
    json.writeStringField("generator", generator);
    json.writeStringField("outcome", Settings.spelling(result.outcome().name()));
    json.writeNumberField("rewrites", result.rewrites());
    json.writeNumberField("combinations", result.combinations());
    strings(
        "fragments", result.fragments().stream().map(words -> String.join(" ", words)).toList());
    strings("violations", result.violations().stream().map(Violation::message).toList());
    json.writeArrayFieldStart("steps");
    for (TraceStep step : result.steps()) {
      step(step);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void step(TraceStep step) throws IOException {
    json.writeStartObject();
    json.writeStringField("operation", Settings.spelling(step.operation().name()));
    if (step.moved() != null) {
      json.writeFieldName("moved");
      node(step.moved());
    }
    if (step.partner() != null) {
      json.writeFieldName("partner");
      node(step.partner());
      json.writeStringField("rule", step.rule());
    }
    json.writeNumberField("combinations", step.combinations());
    nodes("trees", step.trees());
    json.writeEndObject();
  }

  private void node(TraceNode node) throws IOException {
    json.writeStartObject();
    json.writeNumberField("id", node.id());
    json.writeStringField("state", Settings.spelling(node.state().name()));
    json.writeStringField("text", node.text());
    json.writeStringField("category", node.category());
    nodes("children", node.children());
    json.writeEndObject();
  }

  private void nodes(String name, List<TraceNode> nodes) throws IOException {
    json.writeArrayFieldStart(name);
    for (TraceNode node : nodes) {
      node(node);
    }
    json.writeEndArray();
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
