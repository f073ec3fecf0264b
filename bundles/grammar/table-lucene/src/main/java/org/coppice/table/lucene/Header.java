package org.coppice.table.lucene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.CoppiceException;
import org.coppice.api.grammar.TableSchema;

/** What a table says about itself, kept as the user data of its commit. */
record Header(TableSchema schema, Census census) {
  private static final int FORMAT = 1;

  static Header of(Map<String, String> data, Path folder) {
    int format = Integer.parseInt(data.getOrDefault("format", "0"));
    if (format != FORMAT) {
      throw new CoppiceException(
          "%s: too %s (format %d, and this release reads %d); %s"
              .formatted(
                  folder,
                  format > FORMAT ? "new" : "old",
                  format,
                  FORMAT,
                  format > FORMAT ? "upgrade Coppice" : "train the model again"));
    }
    List<Double> discounts = list(data, "discount").stream().map(Double::valueOf).toList();
    return new Header(
        new TableSchema(list(data, "score"), list(data, "label"), discounts),
        new Census(list(data, "census").stream().mapToLong(Long::parseLong).toArray()));
  }

  Map<String, String> toMap() {
    Map<String, String> data = new TreeMap<>();
    data.put("format", Integer.toString(FORMAT));
    put(data, "score", schema.scores());
    put(data, "label", schema.labels());
    put(data, "discount", schema.discounts());
    put(data, "census", census.values());
    return data;
  }

  private static void put(Map<String, String> data, String name, List<?> values) {
    for (int i = 0; i < values.size(); i++) {
      data.put(name + "." + i, values.get(i).toString());
    }
  }

  private static List<String> list(Map<String, String> data, String name) {
    List<String> values = new ArrayList<>();
    while (data.containsKey(name + "." + values.size())) {
      values.add(data.get(name + "." + values.size()));
    }
    return values;
  }
}
