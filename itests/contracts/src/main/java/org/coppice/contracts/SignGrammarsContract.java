package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Parse;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.junit.jupiter.api.Test;

/** What every reader of {@link SignGrammars} must do. */
public abstract class SignGrammarsContract extends ServiceContract<SignGrammars> {
  /** A grammar in the reader's notation, whose one sentence is "dogs bark". */
  protected abstract String grammar();

  /** A grammar with a mistake on its second line. */
  protected abstract String malformedGrammar();

  @Test
  void parsesItsSentenceAndSaysWhyNoOther() throws IOException {
    SignGrammar grammar = read(gzipped(grammar()));

    assertThat(grammar.parse("dogs bark", true).count()).isOne();
    assertThat(grammar.parse("bark dogs", true).count()).isZero();
    assertThat(grammar.parse("cats bark", true).failure()).get().asString().contains("cats");
    assertThreadSafe(10, i -> grammar.parse("dogs bark", true).get(0).bag());
  }

  @Test
  void generatesTheSentenceFromTheBagOfItsParse() throws IOException {
    SignGrammar grammar = read(gzipped(grammar()));
    Parse parse = grammar.parse("dogs bark", true).get(0);

    Bag bag = grammar.bag(parse.words(), Objects.requireNonNull(parse.bracketing()));

    assertThat(TwoWordBags.sentences(bag)).containsExactly(List.of("dogs", "bark"));
  }

  @Test
  void placesAMistake() throws IOException {
    Path file = Files.writeString(emptyFolder().resolve("grammar"), malformedGrammar());

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining(file + ":2:");
  }

  private SignGrammar read(Path file) throws IOException {
    return service().read(file, null, Progress.SILENT);
  }
}
