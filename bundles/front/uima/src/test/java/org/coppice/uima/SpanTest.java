package org.coppice.uima;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.junit.jupiter.api.Test;

class SpanTest {
  private final Translator translator =
      new Translator() {
        @Override
        public String sourceLanguage() {
          return "de";
        }

        @Override
        public String targetLanguage() {
          return "en";
        }

        @Override
        public List<Translation> translate(Request request) {
          return List.of(Translation.of(request.text()));
        }
      };

  @Test
  void findsTheSentencesOfEachLineWithoutTheirWhiteSpace() {
    String text = "  Eine Überschrift\r\n\r\nDas Haus ist rot.  Wo ist es? \nx";
    assertThat(Span.of(translator.sentences(text)))
        .map(span -> text.substring(span.begin(), span.end()))
        .containsExactly("Eine Überschrift", "Das Haus ist rot.", "Wo ist es?", "x");
    assertThat(Span.of(translator.sentences(" \n"))).isEmpty();
  }
}
