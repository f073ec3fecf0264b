package org.coppice.shell.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coppice.api.translate.Translation;
import org.junit.jupiter.api.Test;

class NbestFormatTest {
  @Test
  void printsNumberedFeaturesAsOneGroup() {
    List<Translation.Feature> features =
        List.of(
            new Translation.Feature("LM0", -7.1, 1),
            new Translation.Feature("WordPenalty0", -2, 1),
            new Translation.Feature("TranslationModel0_0", -1.2, 1),
            new Translation.Feature("TranslationModel0_1", -0.0, 1));
    assertThat(
            new NbestFormat(true)
                .line(0, new Translation("the house", -3.9, features, List.of(), List.of())))
        .isEqualTo(
            "0 ||| the house ||| LM0= -7.1 WordPenalty0= -2 TranslationModel0= -1.2 0 ||| -3.9");
  }

  @Test
  void escapesBarsOnceAndReversibly() {
    Translation translation = Translation.of("| &#124; & it's");
    assertThat(new NbestFormat(false).line(3, translation))
        .startsWith("3 ||| &#124; &amp;#124; & it's |||");
    assertThat(new NbestFormat(true).line(3, translation))
        .startsWith("3 ||| &#124; &#124; & it's |||");
  }
}
