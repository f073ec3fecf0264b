package org.coppice.shell.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.StageRecord;

/** What {@code info --json} prints. */
public final class ModelJson {
  private ModelJson() {}

  /** Writes one object, with the dense weights of each set if they are known. */
  public static void write(
      ModelSnapshot model,
      Map<String, String> libraries,
      Map<String, Map<String, Double>> weights,
      Writer out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeStringField("pipeline", model.pipeline());
      json.writeStringField("source-language", model.text().sourceLanguage());
      json.writeStringField("target-language", model.text().targetLanguage());
      json.writeBooleanField("tokenized", model.text().tokenized());
      json.writeBooleanField("escaped", model.text().escaped());
      writeMap("libraries", libraries, json);
      json.writeArrayFieldStart("artefacts");
      for (Artefact artefact : model.artefacts()) {
        json.writeStartObject();
        json.writeStringField("name", artefact.name());
        json.writeStringField("service", artefact.service());
        json.writeNumberField("bytes", model.bytes(artefact.name()));
        writeMap("settings", artefact.settings().values(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeObjectFieldStart("weights");
      for (Map.Entry<String, Map<String, Double>> set : weights.entrySet()) {
        writeMap(set.getKey(), set.getValue(), json);
      }
      json.writeEndObject();
      json.writeArrayFieldStart("stages");
      for (StageRecord stage : model.history()) {
        writeStage(stage, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeStage(StageRecord stage, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", stage.id());
    json.writeBooleanField("reused", stage.reused());
    json.writeNumberField("seconds", stage.cost().seconds());
    json.writeNumberField("cpu-seconds", stage.cost().cpuSeconds());
    json.writeNumberField("peak-heap-bytes", stage.cost().peakHeapBytes());
    writeMap("settings", stage.settings().values(), json);
    writeMap("counts", stage.counts(), json);
    json.writeFieldName("origins");
    json.writeArray(stage.origins().toArray(String[]::new), 0, stage.origins().size());
    json.writeObjectFieldStart("curves");
    for (Map.Entry<String, List<StageRecord.Point>> curve : stage.curves().entrySet()) {
      json.writeArrayFieldStart(curve.getKey());
      for (StageRecord.Point point : curve.getValue()) {
        json.writeArray(new double[] {point.step(), point.value()}, 0, 2);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeArrayFieldStart("events");
    for (StageRecord.Event event : stage.events()) {
      json.writeStartObject();
      json.writeStringField("time", event.time().toString());
      json.writeStringField("position", event.position());
      json.writeStringField("message", event.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeMap(String name, Map<String, ?> values, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, ?> value : values.entrySet()) {
      json.writeObjectField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }
}
