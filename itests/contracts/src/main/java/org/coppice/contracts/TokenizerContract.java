package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.Tokenizer;
import org.junit.jupiter.api.Test;

/** What every {@link Tokenizer} must do. */
public abstract class TokenizerContract extends ServiceContract<Tokenizer> {
  private static final List<String> LINES =
      List.of(
          "The cat sat on the mat.",
          "A dog, a cat and (perhaps) a bird don't agree!",
          "She said: \"It costs $3.50 in Berlin.\"",
          "The words <s>, ||| and [X,1] are only text.",
          "Größe, 大きさ and размер 🙂");

  @Test
  void joinsItsTokensToTheSameText() throws IOException {
    TextCodec codec = codec();
    for (String line : LINES) {
      assertThat(codec.detokenize(codec.tokenize(line), line)).isEqualTo(line);
    }
  }

  @Test
  void makesNoTokenThatIsEmptyOrHoldsWhiteSpace() throws IOException {
    TextCodec codec = codec();
    assertThat(codec.tokenize("")).isEmpty();
    assertThat(codec.tokenize(" two\tspaces  and\ra\u00A0break\u2028 "))
        .isNotEmpty()
        .allMatch(token -> token.matches("\\S+"));
  }

  @Test
  void losesNothingWhenItSplitsAParagraph() throws IOException {
    String paragraph = String.join("  ", LINES);
    assertThat(String.join("", codec().sentences(paragraph))).isEqualTo(paragraph);
  }

  @Test
  void servesManyThreads() throws IOException {
    TextCodec codec = codec();
    assertThreadSafe(100, i -> codec.tokenize(LINES.get(i % LINES.size())));
  }

  private TextCodec codec() throws IOException {
    Path folder = emptyFolder();
    service().train(LINES, "en", folder, settings(), work(1));
    return service().open(moved(folder));
  }
}
