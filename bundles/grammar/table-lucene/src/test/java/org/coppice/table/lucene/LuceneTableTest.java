package org.coppice.table.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coppice.table.lucene.RandomRules.show;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.zip.CRC32;
import org.apache.lucene.util.Version;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuceneTableTest {
  @TempDir Path folder;
  @TempDir Path scratch;
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"false,1", "true,2"})
  void answersAsASortedMapDoes(boolean shuffled, int threads) throws IOException {
    SortedMap<int[], List<Rule>> expected = RandomRules.table(random, 300);
    List<List<Rule>> sides = new ArrayList<>(expected.values());
    if (shuffled) {
      Collections.shuffle(sides, random);
    }
    write(sides, threads);
    try (RuleTable table = new LuceneTable(folder)) {
      assertThat(table.schema()).isEqualTo(RandomRules.SCHEMA);
      RuleTable.Cursor cursor = table.cursor();
      int told = 0;
      for (int i = 0; i < 2000; i++) {
        int[] side = RandomRules.side(random);
        if (random.nextBoolean()) {
          assertThat(cursor.hasPrefix(side, side.length))
              .isEqualTo(expected.keySet().stream().anyMatch(s -> startsWith(s, side)));
        }
        int[] followers =
            random.nextBoolean() ? cursor.followers(side, side.length, random.nextInt(30)) : null;
        if (followers != null) {
          told += followers.length;
          assertThat(followers)
              .isEqualTo(
                  expected.keySet().stream()
                      .filter(s -> s.length > side.length && startsWith(s, side))
                      .mapToInt(s -> s[side.length])
                      .distinct()
                      .toArray());
        }
        List<Rule> all = expected.getOrDefault(side, List.of());
        int limit = random.nextInt(70);
        assertThat(show(cursor.rules(side, side.length, limit)))
            .isEqualTo(show(all.subList(0, Math.min(limit, all.size()))));
      }
      assertThat(told).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({"ADDED,false", "EXTRACTED,true"})
  void aParserIsSparedTheRowsOfGapsThatOnlyAddedRulesHave(Rule.Kind kind, boolean followed)
      throws IOException {
    int[] row = {Rule.GAP, Rule.GAP, 5};
    int[] apart = {Rule.GAP, 5, Rule.GAP};
    write(
        List.of(
            List.of(ruleOf(kind, row)),
            List.of(ruleOf(Rule.Kind.EXTRACTED, apart)),
            List.of(ruleOf(Rule.Kind.ADDED, 7))),
        1);
    try (RuleTable table = new LuceneTable(folder)) {
      assertThat(table.cursor().hasPrefix(row, 2)).isTrue();
      assertThat(table.cursor().hasExtractedPrefix(row, 2)).isEqualTo(followed);
      assertThat(table.cursor().hasExtractedPrefix(apart, 3)).isTrue();
    }
  }

  private Rule ruleOf(Rule.Kind kind, int... source) {
    Rule rule = RandomRules.rule(random, source);
    return new Rule(
        kind,
        rule.label(),
        source,
        rule.target(),
        rule.gapLabels(),
        rule.links(),
        rule.scores(),
        rule.counts(),
        rule.tree());
  }

  @Test
  void findsEachRuleAndNoOther() throws IOException {
    SortedMap<int[], List<Rule>> expected = RandomRules.table(random, 100);
    write(expected.values(), 1);
    try (RuleTable table = new LuceneTable(folder)) {
      RuleTable.Cursor cursor = table.cursor();
      for (List<Rule> rules : expected.values()) {
        for (Rule rule : rules) {
          assertThat(show(cursor.find(rule))).isEqualTo(show(rule));
          Rule other = RandomRules.rule(random, rule.source());
          assertThat(cursor.find(other) != null).isEqualTo(rules.contains(other));
        }
      }
    }
  }

  @Test
  void anEmptyTableHasNoPrefix() throws IOException {
    write(List.of(), 1);
    try (RuleTable table = new LuceneTable(folder)) {
      assertThat(table.cursor().hasPrefix(new int[] {3}, 1)).isFalse();
      assertThat(table.cursor().rules(new int[] {3}, 1, 9)).isEmpty();
    }
  }

  @Test
  void closingWithoutCommitLeavesNoTable() throws IOException {
    try (RuleStore.Writer writer = writer(2)) {
      writer.begin(RandomRules.SCHEMA);
      for (List<Rule> rules : RandomRules.table(random, 100).values()) {
        writer.accept(rules);
      }
    }
    assertThatThrownBy(() -> new LuceneTable(folder)).isInstanceOf(CoppiceException.class);
  }

  @Test
  void damageIsNamedByFile() throws IOException {
    SortedMap<int[], List<Rule>> rules = RandomRules.table(random, 5);
    write(rules.values(), 1);
    Path file = folder.resolve("rules/_0.cfs");
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(() -> new LuceneTable(folder))
        .isInstanceOf(CoppiceException.class)
        .hasMessageStartingWith(file + ": corrupt");
  }

  @Test
  void segmentsThatWereMergedPassLucenesOwnCheck() throws IOException {
    List<List<Rule>> sides = new ArrayList<>(RandomRules.table(random, 300).values());
    Collections.shuffle(sides, random);
    write(sides, 2);
    assertThat(Indexes.check(folder)).isOne();
  }

  /** A commit has its format at byte 16, and from byte 35 its Lucene's version and first major. */
  @ParameterizedTest
  @CsvSource({
    "6,6,6,train the model again",
    "10,9,9,train the model again",
    "10,11,9,upgrade Coppice",
    "99,11,11,upgrade Coppice"
  })
  void anIndexOfAnotherLuceneIsNotCalledCorrupt(
      byte format, byte major, byte firstMajor, String remedy) throws IOException {
    write(RandomRules.table(random, 5).values(), 1);
    Path commit = folder.resolve("rules/segments_1");
    byte[] bytes =
        Files.readString(commit, StandardCharsets.ISO_8859_1)
            .replace("Lucene912", "Unknown12")
            .getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer.wrap(bytes).put(16, format).put(35, new byte[] {major, 1, 2, firstMajor});
    Files.write(commit, bytes);
    assertThatThrownBy(() -> new LuceneTable(folder)).hasMessageContaining("corrupt");

    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Long.BYTES);
    Files.write(
        commit,
        ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES, checksum.getValue()).array());
    assertThatThrownBy(() -> new LuceneTable(folder))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll(
            "written by Lucene " + major + ".1.2", Version.LATEST.toString(), remedy);
  }

  private RuleStore.Writer writer(int threads) throws IOException {
    return new TableWriter(folder, new Work(threads, 1, scratch, Progress.SILENT), 20_000);
  }

  private void write(Collection<List<Rule>> sides, int threads) throws IOException {
    try (RuleStore.Writer writer = writer(threads)) {
      writer.begin(RandomRules.SCHEMA);
      for (List<Rule> rules : sides) {
        writer.accept(rules);
      }
      writer.commit();
    }
  }

  private static boolean startsWith(int[] side, int[] prefix) {
    return side.length >= prefix.length
        && Arrays.equals(side, 0, prefix.length, prefix, 0, prefix.length);
  }
}
