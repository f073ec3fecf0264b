package org.coppice.shell.rules;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.report.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rules search}. */
@Command(
    name = "search",
    description = "Finds rules by their words, labels and counts, and lists the most frequent.")
public final class SearchCommand implements Subcommand {
  /** The rarest first, and among equals the one found last. */
  private static final Comparator<Hit> WORST_FIRST =
      Comparator.<Hit>comparingDouble(hit -> hit.rule.counts().joint())
          .thenComparingLong(hit -> -hit.number);

  private record Hit(Rule rule, long number) {}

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

  private long matches;

  @Override
  public void run(Invocation call) throws IOException {
    if (limit < 1 || examples < 0 || (examples > 0 && format != null)) {
      throw new UsageException(
          "--limit must be 1 or more, and --examples 0 or more and without --format");
    }
    try (ModelSnapshot snapshot = model.open(call)) {
      SearchableTable table = model.searchable(snapshot);
      Optional<RuleQuery> query = wanted.query(snapshot, call.work().progress());
      List<Rule> rules = query.isEmpty() ? List.of() : mostFrequent(table, query.get());
      output.write(
          call,
          out -> {
            if (format == null) {
              new RuleListing(table, snapshot.vocabulary(), gives(call, snapshot))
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
      call.work().progress().info(rules.size() + " of " + Units.count(matches) + " matching rules");
    }
  }

  /** Whether the model's extractor finds a rule in a pair, as far as it can tell. */
  private BiPredicate<AlignedPair, Rule> gives(Invocation call, ModelView snapshot) {
    Optional<GrammarExtractor.PairCounter> counter =
        snapshot
            .find(Artefact.EXTRACTOR)
            .filter(
                made ->
                    examples > 0
                        && call.services().names(GrammarExtractor.class).contains(made.service()))
            .flatMap(
                made ->
                    call.service(GrammarExtractor.class, made.service())
                        .pairCounter(made.settings()));
    return (pair, rule) -> counter.isEmpty() || counter.get().count(pair).contains(rule);
  }

  private List<Rule> mostFrequent(SearchableTable table, RuleQuery query) throws IOException {
    PriorityQueue<Hit> best = new PriorityQueue<>(WORST_FIRST);
    table.search(
        query,
        rule -> {
          best.add(new Hit(rule, matches++));
          if (best.size() > limit) {
            best.remove();
          }
        });
    return best.stream().sorted(WORST_FIRST.reversed()).map(Hit::rule).toList();
  }
}
