package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

/** What every {@link RuleFormat} must do, with words that are syntax in several toolkits. */
public abstract class RuleFormatContract extends ServiceContract<RuleFormat> {
  private final AlignedCorpus corpus = ToyCorpus.of(40);
  private final RuleList rules = ToyCorpus.wordRules(corpus);

  /** Whether the format can be read as well as written. */
  protected boolean canBeRead() {
    return true;
  }

  @Test
  void writesADistinctLineForEachRuleAndLeavesTheWriterOpen() throws IOException {
    Path file = emptyFolder().resolve("rules");
    try (Writer out = Files.newBufferedWriter(file)) {
      rules.copyTo(service().writer(out, corpus.text().vocabulary(), false));
      out.write("more");
    }

    assertThat(Files.readAllLines(file))
        .hasSize(rules.all().size() + 1)
        .doesNotHaveDuplicates()
        .endsWith("more");
  }

  @Test
  void readsWhatItWroteGzippedOrSaysThatItCannot() throws IOException {
    StringWriter text = new StringWriter();
    rules.copyTo(service().writer(text, corpus.text().vocabulary(), false));
    Path file = gzipped(text.toString());
    WordList words = new WordList();
    RuleList read = new RuleList();

    if (canBeRead()) {
      service().read(file, words, false, read, work(1));
      assertThat(sides(read, words))
          .containsExactlyInAnyOrderElementsOf(sides(rules, corpus.text().vocabulary()));
      assertThat(read.schema().labels()).startsWith("X");
    } else {
      assertThatThrownBy(() -> service().read(file, words, false, read, work(1)))
          .isInstanceOf(UsageException.class);
    }
  }

  @Test
  void refusesAMalformedLine() throws IOException {
    Path file = Files.writeString(emptyFolder().resolve("rules"), "this is no rule\n");

    assertThatThrownBy(() -> service().read(file, new WordList(), false, new RuleList(), work(1)))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining(canBeRead() ? file + ":1" : "");
  }

  private static List<String> sides(RuleList table, Vocabulary words) {
    return table.all().stream()
        .map(rule -> spell(rule.source(), words) + " -> " + spell(rule.target(), words))
        .toList();
  }

  private static List<String> spell(int[] side, Vocabulary words) {
    return IntStream.of(side)
        .mapToObj(symbol -> Rule.isGap(symbol) ? "gap " + symbol : words.word(symbol))
        .toList();
  }
}
