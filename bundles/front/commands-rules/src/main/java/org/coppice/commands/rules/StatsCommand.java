package org.coppice.commands.rules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "stats", description = "Counts the rules of each kind.")
public final class StatsCommand implements Subcommand {
  @Mixin private final TableOption model = new TableOption();

  @Option(names = "--json", description = "Prints one JSON object.")
  private boolean json;

  @Override
  public void run(Invocation call) throws IOException {
    try (ModelSnapshot snapshot = model.open(call)) {
      SearchableTable table = model.searchable(snapshot);
      Map<String, Long> counts = new LinkedHashMap<>(table.statistics());
      counts.put("labels", (long) table.schema().labels().size());
      counts.put("bytes", snapshot.bytes(Artefact.TABLE));
      if (json) {
        printJson(counts, table.schema(), call.out());
        return;
      }
      Table rows = new Table("lr", "what", "count");
      counts.forEach((name, count) -> rows.add(name, Units.count(count)));
      rows.lines().forEach(call.out()::println);
      call.out().println("\nscores: " + String.join(" ", table.schema().scores()));
    }
  }

  private static void printJson(Map<String, Long> counts, TableSchema schema, PrintWriter out)
      throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.useDefaultPrettyPrinter().writeStartObject();
      for (Map.Entry<String, Long> count : counts.entrySet()) {
        json.writeNumberField(count.getKey().replace(' ', '-'), count.getValue());
      }
      json.writeFieldName("scores");
      json.writeArray(schema.scores().toArray(new String[0]), 0, schema.scores().size());
      json.writeEndObject();
    }
    out.println();
  }
}
