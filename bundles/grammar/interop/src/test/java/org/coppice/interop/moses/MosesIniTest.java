package org.coppice.interop.moses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MosesIniTest {
  private static final String INI =
      """
      [search-algorithm]
      3
      [stack]
      200 # a comment
      [feature]
      UnknownWordPenalty
      WordPenalty
      KENLM name=LM0 factor=0 path=lm order=3
      [weight]
      WordPenalty0= -1
      LM0= 0.5
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<MosesFeature> read(String text) throws IOException {
    MosesIni ini = new MosesIni(Files.writeString(folder.resolve("moses.ini"), text));
    MosesOptions.check(
        ini,
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });
    return MosesFeature.readAll(ini);
  }

  @Test
  void featuresGetMosessDefaultNamesAndOptionsWithoutEffectAreNamed() throws IOException {
    Path lm = Files.createFile(folder.resolve("lm.gz"));
    List<MosesFeature> features = read(INI.replace("\n", "\r\n"));

    assertThat(features)
        .extracting(MosesFeature::name)
        .containsExactly("UnknownWordPenalty0", "WordPenalty0", "LM0");
    assertThat(features)
        .extracting(feature -> feature.weights()[0])
        .containsExactly(1.0, -1.0, 0.5);
    assertThat(features.get(2).file()).isEqualTo(lm);
    assertThat(warnings).singleElement().asString().contains("[stack]");
  }

  @ParameterizedTest
  @CsvSource({
    "[stack], [xml-input], :3: the option [xml-input]",
    "[stack], [input-factors], :4: [input-factors] 200",
    "[search-algorithm], [threads], only hierarchical",
    "UnknownWordPenalty, Distortion, :6: the feature Distortion",
    "factor=0, factor=1, :8: the argument factor=1",
    "order=3, oov-feature=1, :8: the argument oov-feature=1",
    "LM0= 0.5, LM1= 0.5, :8: LM0 has no weights",
    "LM0= 0.5, LM0= 0.5 1, but 2 weights",
    "LM0= 0.5, LM0= half, :11: 'half' is not a number",
    "KENLM, # KENLM, :11: no feature is named LM0"
  })
  void whatCannotBeHonouredIsNamedWithItsLine(String old, String replacement, String message) {
    assertThatThrownBy(() -> read(INI.replace(old, replacement)))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGlueRuleThatSwapsIsRefused() throws IOException {
    String rules =
        "<s> [X] ||| <s> [S] ||| 1 ||| 0-0\n[X][S] [X][X] [X] ||| TARGET [S] ||| 2.5 ||| 0-0 1-1\n";
    Path straight =
        Files.writeString(folder.resolve("straight"), rules.replace("TARGET", "[X][S] [X][X]"));
    Path swapped =
        Files.writeString(folder.resolve("swapped"), rules.replace("TARGET", "[X][X] [X][S]"));

    assertThat(GlueGrammar.read(straight).score()).isEqualTo(2.5);
    assertThatThrownBy(() -> GlueGrammar.read(swapped)).hasMessageContaining("swapped:2:");
  }
}
