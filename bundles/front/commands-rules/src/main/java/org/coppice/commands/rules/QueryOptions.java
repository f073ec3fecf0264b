package org.coppice.commands.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.inspect.QueryWords;
import org.coppice.shell.options.TokenizedOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code rules search} looks for. */
final class QueryOptions {
  @Mixin private final TokenizedOption tokenized = new TokenizedOption();

  @Parameters(paramLabel = "WORD", description = "The same as --source.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--source",
      paramLabel = "TEXT",
      description = "Words and gaps that the source side holds in a row.")
  private String source = "";

  @Option(
      names = "--target",
      paramLabel = "TEXT",
      description = "Words and gaps that the target side holds in a row.")
  private String target = "";

  @Option(names = "--exact", description = "The sides that are given hold nothing else.")
  private boolean exact;

  @Option(
      names = "--gap",
      paramLabel = "TOKEN",
      description = "What stands for a gap (default: [X]).")
  private String gap = "[X]";

  @Option(names = "--label", paramLabel = "LABEL", description = "A label of the rule or of a gap.")
  private @Nullable String label;

  @Option(
      names = "--tree",
      paramLabel = "FRAGMENT",
      description = "A part of the rule's tree, such as 'PP(IN(\"of\") NP)'.")
  private @Nullable String tree;

  @Option(names = "--min-count", paramLabel = "N", description = "The lowest count.")
  private double minCount;

  /** The query, or nothing, with a warning, if it names what the model has never seen. */
  Optional<RuleQuery> query(ModelView model, Progress progress) throws IOException {
    if (!words.isEmpty() && !source.isEmpty()) {
      throw new UsageException(
          "give the source words either after --source, in quotes, or by themselves");
    }
    QueryWords known = new QueryWords(model.vocabulary(), model.table().schema().labels());
    RuleQuery query =
        new RuleQuery(
            known.phrase(
                source + String.join(" ", words), model.sourceCodec(), gap, tokenized.isSet()),
            known.phrase(target, model.targetCodec(), gap, tokenized.isSet()),
            exact,
            label == null ? RuleQuery.ANY_LABEL : known.label(label),
            minCount,
            tree == null ? null : FragmentNotation.parse(tree, known::word, known::label));
    known.obstacle().ifPresent(progress::warn);
    return known.obstacle().isEmpty() ? Optional.of(query) : Optional.empty();
  }
}
