package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.grammar.Recounting;
import org.coppice.core.grammar.TargetTotals;

/**
 * Scores rules by the counts of all layers. A new pair changes the totals of target sides and of
 * words, and so the scores of rules all over the table; they are therefore computed as rules are
 * read. Thread-safe.
 */
final class Rescoring {
  private final Recounting recounting;
  private final TargetCounts trainedTargets;
  private final Long2DoubleOpenHashMap laterTargets = new Long2DoubleOpenHashMap();
  private final LexicalTable lexicon;
  private final int lexicalTarget;
  private final int lexicalSource;

  Rescoring(LuceneTable trained, List<LuceneTable> later, Path folder) throws IOException {
    TableSchema schema = trained.schema();
    recounting = new Recounting(schema);
    trainedTargets = trained.targets();
    List<AlignedPair> pairs = new ArrayList<>();
    for (LuceneTable layer : later) {
      layer.targets().addTo(laterTargets);
      pairs.addAll(layer.pairs().all());
    }
    lexicon = LexicalTable.read(folder.resolve(LuceneTable.LEXICON)).plus(pairs);
    lexicalTarget = schema.scores().indexOf(TableSchema.LEXICAL_TARGET_GIVEN_SOURCE);
    lexicalSource = schema.scores().indexOf(TableSchema.LEXICAL_SOURCE_GIVEN_TARGET);
  }

  /**
   * A rule with its counts and scores of now.
   *
   * @param trained the rule as training left it, or with {@link Rule.Counts#NONE} if it is new
   * @param later its joint count and pairs in the later layers
   */
  Rule rescore(Rule trained, Rule.Counts later, double sourceTotal) {
    Rule.Counts old = trained.counts();
    long side = TargetTotals.side(trained);
    double targetTotal =
        (old.joint() > 0 ? old.target() : trainedTarget(side))
            + laterTargets.get(side)
            + (trained.kind() == Rule.Kind.ADDED ? later.joint() : 0);
    Rule.Counts counts =
        new Rule.Counts(
            old.joint() + later.joint(),
            (float) sourceTotal,
            (float) targetTotal,
            old.pairs() + later.pairs());
    float[] scores = recounting.scores(trained, counts);
    if (lexicalTarget >= 0) {
      scores[lexicalTarget] =
          lexicon.targetGivenSource(trained.source(), trained.target(), trained.links());
    }
    if (lexicalSource >= 0) {
      scores[lexicalSource] =
          lexicon.sourceGivenTarget(trained.source(), trained.target(), trained.links());
    }
    return trained.withScores(scores, counts);
  }

  private float trainedTarget(long side) {
    try {
      return trainedTargets.get(side);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
