package org.coppice.gogo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.front.ForestLearning;
import org.coppice.core.front.PairNumbers;
import org.coppice.core.front.RuleText;
import org.coppice.core.io.Folders;

/**
 * The forest of a training pair.
 *
 * @param size how many derivations it has
 * @param references how many of them yield the reference
 * @param probability the references' share
 * @param derivations the best, best first
 */
public record ForestValue(
    String source,
    String reference,
    double size,
    double references,
    double probability,
    List<Candidate> derivations)
    implements Printable {
  /** A derivation, whose score is less that of the best. */
  public record Candidate(String text, double score, boolean isReference, List<AppliedRule> rules) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%s %6.2f  %s", isReference ? "*" : " ", score, text);
    }
  }

  static ForestValue of(
      ForestLearning learning, ModelSnapshot model, int number, String weights, int limit)
      throws IOException {
    int index = new PairNumbers(model.provenance()).index(number);
    Path scratch = Files.createTempDirectory("coppice-forest-");
    ForestViewer.View view;
    try {
      Work work = new Work(1, 1, scratch, new SessionProgress());
      view = learning.view(model, index, weights, Settings.NONE, limit, work);
    } finally {
      Folders.delete(scratch);
    }
    Vocabulary words = model.vocabulary();
    RuleText text = new RuleText(words, model.table().schema().labels());
    List<Candidate> best =
        view.best().stream()
            .map(
                each ->
                    new Candidate(
                        String.join(" ", words.words(each.derivation().words())),
                        each.score() - view.best().get(0).score(),
                        each.isReference(),
                        new Values<>(AppliedRule.of(each.derivation(), text).toList())))
            .toList();
    AlignedPair pair = model.corpus().pair(index);
    return new ForestValue(
        String.join(" ", words.words(pair.source())),
        String.join(" ", words.words(pair.target())),
        view.size(),
        view.references(),
        Math.exp(-view.loss()),
        new Values<>(best));
  }

  @Override
  public List<String> lines() {
    return Stream.concat(
            Stream.of("Source     " + source, "Reference  " + reference, "Forest     " + this),
            derivations.stream().map(Candidate::toString))
        .toList();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,.0f derivations, %,.0f of them references (*), which hold %.1f%% of the probability",
        size,
        references,
        100 * probability);
  }
}
