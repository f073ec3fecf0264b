package org.coppice.model.folder;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TextTraits;

/** The JSON form of a manifest and of what it holds. */
final class ManifestJson {
  private ManifestJson() {}

  static Map<String, Object> of(Manifest manifest) {
    TextTraits text = Part.text(manifest.parts());
    return JsonValue.object(
        "languages",
        JsonValue.object("source", text.sourceLanguage(), "target", text.targetLanguage()),
        "pipeline",
        manifest.pipeline(),
        "artefacts",
        manifest.parts().stream().map(ManifestJson::of).toList(),
        "stages",
        manifest.stages().stream().map(ManifestJson::of).toList());
  }

  static Manifest manifest(JsonValue json) {
    return new Manifest(
        json.get("pipeline").text(),
        json.get("artefacts").items(ManifestJson::part),
        json.get("stages").items(ManifestJson::stage));
  }

  static Map<String, Object> of(FinishedStage stage) {
    StageRecord record = stage.record();
    Map<String, Object> curves = new LinkedHashMap<>();
    record
        .curves()
        .forEach(
            (name, points) ->
                curves.put(name, points.stream().map(p -> List.of(p.step(), p.value())).toList()));
    Map<String, Object> json = JsonValue.object("id", record.id(), "key", stage.key());
    json.put("settings", record.settings().values());
    json.put("origins", record.origins());
    json.put("reused", record.reused());
    json.put("seconds", record.cost().seconds());
    json.put("cpu-seconds", record.cost().cpuSeconds());
    json.put("peak-heap-bytes", record.cost().peakHeapBytes());
    json.put("counts", record.counts());
    json.put("curves", curves);
    json.put("events", record.events().stream().map(ManifestJson::of).toList());
    json.put("made", stage.change().made().stream().map(ManifestJson::of).toList());
    json.put("removed", stage.change().removed());
    return json;
  }

  static FinishedStage stage(JsonValue json) {
    StageRecord record =
        new StageRecord(
            json.get("id").text(),
            settings(json),
            json.get("origins").items(JsonValue::text),
            json.get("reused").truth(),
            new StageRecord.Cost(
                json.get("seconds").number(),
                json.get("cpu-seconds").number(),
                json.get("peak-heap-bytes").integer()),
            json.get("counts").fields(JsonValue::integer),
            json.get("curves").fields(curve -> curve.items(ManifestJson::point)),
            json.get("events").items(ManifestJson::event));
    Change change =
        new Change(
            json.get("made").items(ManifestJson::part), json.get("removed").items(JsonValue::text));
    return new FinishedStage(record, json.get("key").text(), change);
  }

  private static Map<String, Object> of(StageRecord.Event event) {
    return JsonValue.object(
        "time", event.time().toString(), "position", event.position(), "message", event.message());
  }

  private static StageRecord.Event event(JsonValue json) {
    return new StageRecord.Event(
        Instant.parse(json.get("time").text()),
        json.get("position").text(),
        json.get("message").text());
  }

  private static StageRecord.Point point(JsonValue json) {
    List<Double> pair = json.items(JsonValue::number);
    return new StageRecord.Point(pair.get(0), pair.get(1));
  }

  private static Map<String, Object> of(Part part) {
    Map<String, Object> files = new LinkedHashMap<>();
    part.files()
        .forEach(
            (name, sum) ->
                files.put(
                    name,
                    JsonValue.object(
                        "bytes", sum.bytes(), "crc32c", sum.crc32c(), "crc32", sum.crc32())));
    Map<String, Object> json =
        JsonValue.object("name", part.name(), "service", part.artefact().service());
    json.put("settings", part.artefact().settings().values());
    json.put("folder", part.folder());
    json.put("files", files);
    return json;
  }

  private static Part part(JsonValue json) {
    String folder = json.get("folder").text();
    Map<String, Part.Sum> files =
        json.get("files")
            .fields(
                file ->
                    new Part.Sum(
                        file.get("bytes").integer(),
                        file.get("crc32c").text(),
                        file.get("crc32").text()));
    if (!(folder.isEmpty() || PartStore.isFolderName(folder))
        || files.keySet().stream().anyMatch(name -> name.startsWith("/") || name.contains("../"))) {
      throw new IllegalArgumentException("a path leaves the model");
    }
    Artefact artefact =
        new Artefact(json.get("name").text(), json.get("service").text(), settings(json));
    return new Part(artefact, folder, new TreeMap<>(files));
  }

  private static Settings settings(JsonValue json) {
    return Settings.of(json.get("settings").fields(JsonValue::text));
  }
}
