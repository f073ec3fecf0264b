package org.coppice.web.served;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.web.monitor.Metrics;

/** The models of one server, in the order that they were named. */
public final class ServedModels implements AutoCloseable {
  private final Map<String, ServedModel> byName = new LinkedHashMap<>();

  private ServedModels() {}

  /**
   * Opens all the folders, or none.
   *
   * @param fallback the languages of models that name none
   */
  public static ServedModels open(
      List<Path> folders,
      Settings settings,
      TextTraits fallback,
      Platform platform,
      Metrics metrics)
      throws IOException {
    ServedModels served = new ServedModels();
    try {
      for (Path folder : folders) {
        String name = Names.fresh(folder, served.byName.keySet());
        served.byName.put(
            name, new ServedModel(name, folder, settings, fallback, platform, metrics));
      }
      return served;
    } catch (IOException | RuntimeException e) {
      served.close();
      throw e;
    }
  }

  public List<ServedModel> all() {
    return List.copyOf(byName.values());
  }

  public ServedModel named(String name) {
    return Names.find("model", name, byName);
  }

  @Override
  public void close() {
    byName.values().forEach(ServedModel::close);
  }
}
