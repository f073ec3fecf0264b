package org.coppice.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodiesTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private final JsonCodec json = new JsonCodec();
  private final Bodies bodies = new Bodies(json, 100);

  private Parameters parse(String type, String body) {
    return bodies.parse(null, type, body.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void anyTextArrivesAsItWasSentInEveryKindOfBody() throws IOException {
    List<String> bits =
        List.of(
            "a", " ", "+", "%", "%41", "&", "=", "\n", "--", "\"", "\\", "<b>", "ü", "猫", "𠮷",
            "שלום");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      String text =
          random
              .ints(1 + random.nextInt(12), 0, bits.size())
              .mapToObj(bits::get)
              .collect(Collectors.joining());
      String encoded = "q=" + URLEncoder.encode(text, StandardCharsets.UTF_8);
      String parts =
          "--x1\r\nContent-Disposition: form-data; name=\"q\"\r\nContent-Type: text/plain\r\n\r\n"
              + text
              + "\r\n--x1--\r\n";

      assertThat(
              List.of(
                  bodies.parse(encoded, null, new byte[0]),
                  parse(FORM + "; charset=UTF-8", encoded),
                  parse("multipart/form-data; boundary=\"x1\"", parts),
                  bodies.parse("q=overruled", "Application/JSON", json.bytes(Map.of("q", text)))))
          .map(parameters -> parameters.text("q"))
          .containsOnly(text);
    }
  }

  @Test
  void aRepeatedNameIsABatch() {
    assertThat(parse(FORM, "q=a&q=&q=größe%0D%0Ac").texts("q"))
        .containsExactly("a", "", "größe\nc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application/json | ["a"] | Invalid JSON format
      application/json | {"q": "a"} x | Invalid JSON format
      application/json | {"q": 5} | not a string
      application/json | {"q": ["a", null]} | not a list of strings
      application/json | {"q": []} | missing q
      application/x-www-form-urlencoded | q=100% | stray %
      application/x-www-form-urlencoded | q=gr%F6%DFe | not UTF-8
      multipart/form-data | q | lacks a boundary
      multipart/form-data; boundary=x | --x | missing q
      text/plain | q=a | Content-Type
      """)
  void saysWhatIsWrong(String type, String body, String message) {
    assertThatThrownBy(() -> parse(type, body).texts("q"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void stopsReadingABodyThatNeverEnds() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> bodies.read(endless, -1, new Deadline(600)))
        .hasMessageContaining("exceeds 100 bytes");
    assertThat(bodies.read(new ByteArrayInputStream(new byte[100]), 100, new Deadline(600)))
        .hasSize(100);
  }
}
