package org.coppice.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.syntax.Tree;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeFileTest {
  private static final String DOG = "(S (NP (DT the) (NN dog)) (VP (VBZ barks)))";
  private static final List<String> WORDS = List.of("the", "dog", "barks");

  @TempDir Path folder;

  private TreeFile read(String content, int pairs) throws IOException {
    return TreeFile.read(Files.writeString(folder.resolve("t.ptb"), content), null, pairs);
  }

  private String fitted(String content, String sentence, boolean retokenized) throws IOException {
    return read(content, 1).tree(0, Tokens.split(sentence), retokenized).toString();
  }

  /** Each row is "form tag head relation". */
  private static String conllu(String... rows) {
    StringBuilder text = new StringBuilder("# text\n");
    for (int i = 0; i < rows.length; i++) {
      String[] cells = rows[i].split(" ", -1);
      text.append(String.join("\t", "" + (i + 1), cells[0], "_", cells[1], "_", "_", cells[2]));
      text.append('\t').append(cells[3]).append("\t_\t_\n");
    }
    return text.append('\n').toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DOG,
        "( " + DOG + " )\n\n",
        "(" + DOG + ")\r\n",
        "\n(S\n  (NP (DT the)\n\n(NN dog) )\n  (VP\n(VBZ barks)))\n",
        "(S-TPC=2 (NP-SBJ-1 (DT The) (NN dog)) (VP (VBZ barks) (SBAR (-NONE- 0) (S (-NONE- *T*-1)))))"
      })
  void everyWayOfWritingATreeGivesTheSameOne(String written) throws IOException {
    assertThat(fitted(written, "the dog barks", false)).isEqualTo(DOG);
  }

  @Test
  void aRootLabelStaysAndSeveralRootsGetOne() throws IOException {
    assertThat(fitted("(TOP (A a))", "a", false)).isEqualTo("(TOP (A a))");
    assertThat(fitted("( (A a) (B b) )", "a b", false)).isEqualTo("(ROOT (A a) (B b))");
  }

  @Test
  void escapesMatchWhatTheyStandFor() throws IOException {
    String tree = "(X (-LRB- -LRB-) (`` ``) (POS 's) (CD 1\\/2) (-RRB- )) (-LRB- ())";
    List<String> words = List.of("(", "&quot;", "&apos;s", "1/2", ")", "(");
    Tree read = read(tree, 1).tree(0, words, false);
    assertThat(read.words()).isEqualTo(words);
    assertThat(read.text(1)).isEqualTo("-LRB-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "()", "(())", "(ROOT ())", "(ROOT)", "( (S (-NONE- *)) )"})
  void aFailedParseIsEmptyWhereverItStands(String failed) throws IOException {
    TreeFile file = read(String.join("\n", failed, DOG, failed, DOG, failed) + "\n", 5);
    for (int pair = 0; pair < 5; pair++) {
      assertThat(file.tree(pair, WORDS, false).isEmpty()).isEqualTo(pair % 2 == 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(S (A a)|never closed",
        "(S (A a)))|closes no bracket",
        "S (A a))|outside any tree",
        "(S ((A a)))|has no label"
      })
  void aMalformedTreeIsReportedAtItsLine(String bad, String cause) {
    assertThatThrownBy(() -> read(DOG + "\n" + bad + "\n" + DOG + "\n", 3))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll("t.ptb:2:", cause);
  }

  @Test
  void otherLeavesAndOtherCountsAreReported() throws IOException {
    TreeFile file = read(DOG + "\n\n" + DOG + "\n\n", 2);
    assertThatThrownBy(() -> file.tree(1, List.of("the", "cat", "barks"), true))
        .hasMessageContainingAll("t.ptb:3:", "word 2 is 'dog' in the tree and 'cat'");
    assertThatThrownBy(() -> file.tree(0, List.of("the", "dog"), false))
        .hasMessageContainingAll("t.ptb:1:", "missing in the sentence");
    assertThatThrownBy(() -> read(DOG + "\n", 2)).hasMessageContaining("1 trees for 2");
  }

  @Test
  void nestingIsLimited() throws IOException {
    int depth = Tree.MAX_DEPTH;
    String deepest = "(X ".repeat(depth) + "a" + ")".repeat(depth);
    assertThat(fitted(deepest, "a", false)).isEqualTo(deepest);
    assertThatThrownBy(() -> read("(X ".repeat(200_000), 1))
        .hasMessageContainingAll("t.ptb:1:", "nested more than 1000");
    String[] chain = new String[3000];
    Arrays.setAll(chain, i -> "a X " + i + " dep");
    assertThatThrownBy(() -> read(conllu(chain), 1)).hasMessageContaining("nested more than 1000");
    String[] allowed = Arrays.copyOf(chain, depth - 1);
    assertThat(read(conllu(allowed), 1).tree(0, Collections.nCopies(depth - 1, "a"), false).words())
        .hasSize(depth - 1);
  }

  @Test
  void anotherTokenisationIsFollowedOnlyWhenAllowed() throws IOException {
    String tree = "(S (VBP do) (RB n't) (NP (JJ well-made)))";
    assertThat(fitted(tree, "don’t well - made", true))
        .isEqualTo("(S (VBP don’t) (NP (JJ well) (JJ -) (JJ made)))");
    assertThatThrownBy(() -> fitted(tree, "don't well - made", false))
        .isInstanceOf(CoppiceException.class);
  }

  @Test
  void dependenciesBecomePhrasesAndCrossingArcsAreLifted() throws IOException {
    String hearing =
        conllu(
            "a DET 2 det",
            "hearing NOUN 3 nsubj",
            "starts VERB 0 root",
            "on ADP 5 case",
            "this PRON 2 nmod");
    Tree tree = read(hearing, 1).tree(0, Tokens.split("a hearing starts on this"), false);
    assertThat(tree)
        .hasToString(
            "(ROOT (S (NP (DET a) (NOUN hearing)) (VERB starts) (PP (ADP on) (PRON this))))");
    assertThat(IntStream.range(0, tree.size()).filter(tree::isHead).mapToObj(tree::text))
        .containsExactly("NOUN", "VERB", "PRON");
  }

  @Test
  void aMultiwordTokenMatchesEitherWay() throws IOException {
    String text =
        "1-2\tzum\t_\t_\t_\t_\t_\t_\t_\t_\n"
            + conllu("zu ADP 3 case", "dem DET 3 det", "See NOUN 0 root");
    assertThat(fitted(text, "zum see", false)).isEqualTo("(ROOT (PP (ADP zum) (NOUN see)))");
    assertThat(fitted(text, "zu dem See", false)).contains("(DET dem)");
  }

  @Test
  void aCycleIsReported() {
    assertThatThrownBy(() -> read(conllu("a X 2 dep", "b X 1 dep"), 1))
        .hasMessageContainingAll("t.ptb:1:", "cycle");
  }

  @Test
  void anyDependencyTreeKeepsItsWordOrderAndSurvivesStorage() throws IOException {
    Random random = new Random(5);
    List<String> words = IntStream.range(0, 9).mapToObj(i -> "w" + i).toList();
    List<Tree> trees = new ArrayList<>(List.of(Tree.EMPTY));
    for (int round = 0; round < 200; round++) {
      int[] order = IntArrays.shuffle(IntStream.range(0, 9).toArray(), random);
      String[] rows = new String[9];
      for (int i = 0; i < 9; i++) {
        rows[order[i]] =
            "w" + order[i] + " X " + (i == 0 ? 0 : order[random.nextInt(i)] + 1) + " dep";
      }
      trees.add(read(conllu(rows), 1).tree(0, words, false));
      assertThat(trees.get(round + 1).words()).isEqualTo(words);
    }
    StoredTrees.write(trees, folder);
    assertThat(StoredTrees.open(folder)).isEqualTo(trees);
  }
}
