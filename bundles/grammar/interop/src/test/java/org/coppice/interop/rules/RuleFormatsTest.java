package org.coppice.interop.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleFormatsTest {
  private static final Map<String, RuleFormat> FORMATS =
      Map.of("moses", new MosesFormat(), "joshua", new JoshuaFormat(), "cdec", new CdecFormat());
  private static final String MOSES_LINE =
      "[X][NP] de [X][NN] [X] ||| [X][NN] of [X][NP] [NP] ||| 0.2 0.1 0.5 0.3 ||| 0-2 1-1 2-0 ||| 10 4 2";
  private static final String JOSHUA_LINE =
      "[X] ||| [X,1] de [X,2] ||| [X,2] of [X,1] ||| 1.61 0.69 Rare=1 ||| 1-1";

  @TempDir Path folder;
  private final WordList words = new WordList();
  private final List<Rule> rules = new ArrayList<>();
  private TableSchema schema;

  @Test
  void readsAMosesRule() throws IOException {
    read("moses", MOSES_LINE, true);
    Rule rule = rules.get(0);
    assertThat(schema.labels()).containsExactly("X", "NP", "NN");
    assertThat(rule.label()).isEqualTo(1);
    assertThat(rule.gapLabels()).containsExactly(1, 2);
    assertThat(rule.target()).containsExactly(Rule.gap(1), words.id("of"), Rule.gap(0));
    assertThat(rule.links()).hasToString("1-1");
    assertThat(rule.scores()[0]).isCloseTo((float) Math.log(0.2), within(1e-6f));
    assertThat(rule.counts()).isEqualTo(new Rule.Counts(2, 4, 10));
  }

  @Test
  void joshuaNegatesUnnamedScoresAndCdecDoesNot() throws IOException {
    read("joshua", JOSHUA_LINE, true);
    assertThat(schema.scores()).containsExactly("0", "1", "Rare");
    assertThat(rules.get(0).scores()).containsExactly(-1.61f, -0.69f, 1);
    read(
        "cdec",
        "[X] ||| [X] de [X] ||| [2] of [1] ||| 1.61 0.69\n[X] ||| [X] de [X] ||| [1] [2] ||| Rare=1",
        true);
    assertThat(rules.get(0).target()).containsExactly(Rule.gap(1), words.id("of"), Rule.gap(0));
    assertThat(rules.get(0).scores()).containsExactly(1.61f, 0.69f, 0);
    assertThat(rules.get(1).scores()).containsExactly(0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moses", "joshua", "cdec"})
  void writingThenReadingKeepsEveryRuleAndScore(String format) throws IOException {
    words.addAll(
        List.of(
            "[TEXT]", "[X,1]", "[X][X]", "[1]", "|", "|||", "<s>", "</s>", "(", "&", "&amp;", "'s",
            "a=b", "é"));
    TableSchema written =
        new TableSchema(
            List.of(TableSchema.TARGET_GIVEN_SOURCE, "other"),
            List.of("X", ",", "''", "[A]", "S|VP"));
    Random random = new Random(1);
    Set<Rule> original = new LinkedHashSet<>();
    for (int i = 0; i < 500; i++) {
      original.add(randomRule(random));
    }
    read(format, write(format, written, List.copyOf(original), false), false);
    Map<String, Rule> back =
        rules.stream().collect(Collectors.toMap(rule -> shape(rule, schema), rule -> rule));
    assertThat(back).hasSameSizeAs(original);
    for (Rule rule : original) {
      float[] scores = back.get(shape(rule, written)).scores();
      double scale = format.equals("cdec") ? -Math.log(10) : 1;
      assertThat(scores[0] * scale).isCloseTo(rule.scores()[0], within(2e-5));
      assertThat(scores[1]).isCloseTo(rule.scores()[1], within(2e-5f));
    }
  }

  @Test
  void escapedWordsAreLeftAloneUnlessTwoWouldMerge() throws IOException {
    read("moses", "&apos;s [X] ||| [a] &amp; [X] ||| 1", true);
    assertThat(write("moses", schema, rules, true))
        .startsWith("&apos;s [X] ||| &#91;a&#93; &amp; [X] ||| 1 |||");
    words.add("&");
    assertThat(write("moses", schema, rules, true)).startsWith("&amp;apos;s [X]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "moses; das haus ||| the house ||| 0.5; end in its label",
        "moses; [NP][X] a [X] ||| [NP][X] b [X] ||| 1 ||| 0-0; source labels",
        "moses; [X][X] a [X] ||| [X][X] b [X] ||| 1 ||| 1-1; pair each source gap",
        "moses; a [X] ||| b [X] ||| -1.5; negative",
        "moses; a [X] ||| b [X] ||| 1 ||| 0-0 ||| 1 1 1 ||| rare 1; sparse",
        "moses; a [X] ||| b [X] ||| 1 ||| 0-3; out of range",
        "joshua; a [X] ||| b [X] ||| 1; not a Joshua",
        "joshua; [X] ||| a [X,1] ||| [X,2] b ||| 1; each source gap",
        "cdec; [X] ||| a ||| b ||| P=NaN; not a finite number"
      })
  void aBadLineIsNamed(String format, String line, String cause) {
    assertThatThrownBy(() -> read(format, "\n" + line, true))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("rules:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void mutatedLinesEndInRulesOrAClearError() throws IOException {
    Random random = new Random(1);
    String alphabet = "[]|, -X0129=&e.";
    for (int i = 0; i < 600; i++) {
      String format = List.of("moses", "joshua", "cdec").get(i % 3);
      StringBuilder line = new StringBuilder(i % 3 == 0 ? MOSES_LINE : JOSHUA_LINE);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(line.length());
        line.replace(
            at, at + random.nextInt(4), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      try {
        read(format, line.toString(), false);
        assertThat(write(format, schema, rules, false)).as("%s", line).hasLineCount(1);
      } catch (CoppiceException e) {
        assertThat(e).hasMessageContaining("rules:1: ");
      }
    }
  }

  private Rule randomRule(Random random) {
    int arity = random.nextInt(4);
    IntArrayList source =
        IntArrayList.toList(
            random.ints(1 + random.nextInt(2), Vocabulary.FIRST_WORD, words.size()));
    IntArrayList target =
        IntArrayList.toList(random.ints(random.nextInt(3), Vocabulary.FIRST_WORD, words.size()));
    Links links = target.isEmpty() ? Links.NONE : Links.of(Links.pack(0, 0));
    for (int gap = 0; gap < arity; gap++) {
      source.add(1 + random.nextInt(source.size()), Rule.GAP);
      target.add(target.isEmpty() ? 0 : 1 + random.nextInt(target.size()), Rule.gap(gap));
    }
    float[] scores = {-99 * random.nextFloat(), 10 * random.nextFloat() - 5};
    return new Rule(
        Rule.Kind.EXTRACTED,
        random.nextInt(5),
        source.toIntArray(),
        target.toIntArray(),
        random.ints(arity, 0, 5).toArray(),
        links,
        scores,
        Rule.Counts.NONE,
        new int[0]);
  }

  private static String shape(Rule rule, TableSchema names) {
    return names.labels().get(rule.label())
        + Arrays.toString(rule.source())
        + Arrays.toString(rule.target())
        + rule.links()
        + Arrays.stream(rule.gapLabels()).mapToObj(names.labels()::get).toList();
  }

  private String write(String format, TableSchema names, List<Rule> all, boolean escaped)
      throws IOException {
    StringWriter out = new StringWriter();
    RuleSink sink = FORMATS.get(format).writer(out, words, escaped);
    sink.begin(names);
    sink.accept(all);
    return out.toString();
  }

  private void read(String format, String text, boolean escaped) throws IOException {
    rules.clear();
    RuleSink sink =
        new RuleSink() {
          @Override
          public void begin(TableSchema given) {
            schema = given;
          }

          @Override
          public void accept(List<Rule> side) {
            rules.addAll(side);
          }
        };
    FORMATS
        .get(format)
        .read(
            Files.writeString(folder.resolve("rules"), text),
            words,
            escaped,
            sink,
            new Work(1, 1, folder, Progress.SILENT));
  }
}
