package org.coppice.commands.rules;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.core.inspect.FrequentRules;
import org.coppice.core.inspect.RuleOrigins;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.report.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description = "Finds rules by their words, labels and counts, and lists the most frequent.")
public final class SearchCommand implements Subcommand {
  @Mixin private final TableOption model = new TableOption();
  @Mixin private final QueryOptions wanted = new QueryOptions();
  @Mixin private final OutputOption output = new OutputOption();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most rules to list (default: 20).")
  private int limit = 20;

  @Option(
      names = "--examples",
      paramLabel = "N",
      description = "Show up to N training pairs under each rule.")
  private int examples;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "Print lines of moses, joshua, cdec or xrs in place of a table.")
  private @Nullable String format;

  @Override
  public void run(Invocation call) throws IOException {
    if (limit < 1 || examples < 0 || (examples > 0 && format != null)) {
      throw new UsageException(
          "--limit must be 1 or more, and --examples 0 or more and without --format");
    }
    try (ModelSnapshot snapshot = model.open(call)) {
      SearchableTable table = model.searchable(snapshot);
      Optional<RuleQuery> query = wanted.query(snapshot, call.work().progress());
      FrequentRules found = new FrequentRules(limit);
      if (query.isPresent()) {
        table.search(query.get(), found);
      }
      List<Rule> rules = found.rules();
      output.write(
          call,
          out -> {
            if (format == null) {
              new RuleListing(
                      table,
                      snapshot.vocabulary(),
                      new RuleOrigins(snapshot, table, call.services()))
                  .print(rules, examples, out);
              return;
            }
            RuleSink sink =
                call.service(RuleFormat.class, format)
                    .writer(out, snapshot.vocabulary(), snapshot.text().escaped());
            sink.begin(table.schema());
            for (Rule rule : rules) {
              sink.accept(List.of(rule));
            }
          });
      call.out().flush();
      call.work()
          .progress()
          .info(rules.size() + " of " + Units.count(found.matches()) + " matching rules");
    }
  }
}
