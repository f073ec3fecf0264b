package org.coppice.shell.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.TreePattern;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.Tokens;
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
    List<String> unknown = new ArrayList<>();
    int[] sourceSide =
        symbols(source + String.join(" ", words), model.sourceCodec(), model.vocabulary(), unknown);
    int[] targetSide = symbols(target, model.targetCodec(), model.vocabulary(), unknown);
    List<String> labels = model.table().schema().labels();
    Vocabulary vocabulary = model.vocabulary();
    int labelIndex = label == null ? RuleQuery.ANY_LABEL : label(label, labels, unknown);
    TreePattern pattern =
        tree == null
            ? null
            : FragmentNotation.parse(
                tree,
                word -> word(word, vocabulary, unknown),
                name -> label(name, labels, unknown));
    if (!unknown.isEmpty()) {
      progress.warn("the model does not know " + String.join(" or ", unknown));
      return Optional.empty();
    }
    return Optional.of(new RuleQuery(sourceSide, targetSide, exact, labelIndex, minCount, pattern));
  }

  private static int label(String name, List<String> labels, List<String> unknown) {
    if (!labels.contains(name)) {
      unknown.add("the label '" + name + "'");
    }
    return labels.indexOf(name);
  }

  private static int word(String token, Vocabulary vocabulary, List<String> unknown) {
    if (vocabulary.id(token) == Vocabulary.NONE) {
      unknown.add("the word '" + token + "'");
    }
    return vocabulary.id(token);
  }

  private int[] symbols(String text, TextCodec codec, Vocabulary vocabulary, List<String> unknown) {
    IntStream.Builder symbols = IntStream.builder();
    for (String chunk : Tokens.split(text)) {
      if (chunk.equals(gap)) {
        symbols.add(Rule.GAP);
        continue;
      }
      boolean isToken = tokenized.isSet() || vocabulary.id(chunk) != Vocabulary.NONE;
      for (String token : isToken ? List.of(chunk) : codec.tokenizePhrase(chunk)) {
        symbols.add(word(token, vocabulary, unknown));
      }
    }
    return symbols.build().toArray();
  }
}
