package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.GrammarInducer;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.Test;

/** What every {@link GrammarInducer} must do, with a treebank in which subjects come first. */
public abstract class GrammarInducerContract extends ServiceContract<GrammarInducer> {
  private static final String WORD = "%d\t%s\t_\t%s\t_\t_\t%d\t%s\t_\t_\n";

  /** A small treebank in CoNLL-U. */
  public static String treebank() {
    return Stream.of("dogs bark", "cats sleep", "birds sing", "dogs sleep")
        .map(Tokens::split)
        .map(
            words ->
                WORD.formatted(1, words.get(0), "NOUN", 2, "nsubj")
                    + WORD.formatted(2, words.get(1), "VERB", 0, "root")
                    + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void ordersANewBagAsTheTreebankDoesFromAMovedFolder() throws IOException {
    String tree =
        WORD.formatted(1, "bark", "VERB", 0, "root")
            + WORD.formatted(2, "cats", "NOUN", 1, "nsubj");
    GenerationGrammar grammar = service().open(moved(induce(gzipped(treebank()), 1)));

    GenerationGrammar.PendingBag bag =
        grammar
            .bags(new ByteArrayInputStream(tree.getBytes(StandardCharsets.UTF_8)), "bags", null)
            .next();

    assertThat(TwoWordBags.sentences(bag.instantiate().orElseThrow()))
        .containsExactly(List.of("cats", "bark"));
    assertThreadSafe(10, i -> TwoWordBags.sentences(bag.instantiate().orElseThrow()));
  }

  @Test
  void writesTheSameForAnyNumberOfThreads() throws IOException {
    Path treebank = gzipped(treebank());

    assertThat(hashes(induce(treebank, 3))).isNotEmpty().isEqualTo(hashes(induce(treebank, 1)));
  }

  @Test
  void namesAFileThatIsNoTreebank() throws IOException {
    Path file = gzipped("this is no tree\n");

    assertNames(file, () -> induce(file, 1));
  }

  private Path induce(Path treebank, int threads) throws IOException {
    Path folder = emptyFolder();
    service().induce(treebank, null, folder, settings(), work(threads));
    return folder;
  }
}
