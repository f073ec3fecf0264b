package org.coppice.table.lucene;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.osgi.service.component.annotations.Component;

/** Rule tables in Lucene indexes, as a service. */
@Component(property = Services.NAME + "=lucene")
public final class LuceneStore implements RuleStore {
  @Override
  public Writer create(Path folder, Settings settings, Work work) throws IOException {
    return new TableWriter(folder, work, TableWriter.SEGMENT_BYTES);
  }

  @Override
  public RuleTable open(Path folder, Settings settings) throws IOException {
    return open(folder, Layers.hasHeldOut(folder));
  }

  @Override
  public RuleTable openWithoutHeldOut(Path folder, Settings settings) throws IOException {
    return open(folder, /* heldOut= */ false);
  }

  private static RuleTable open(Path folder, boolean heldOut) throws IOException {
    List<LuceneTable> layers = Layers.open(folder, heldOut);
    try {
      return layers.size() == 1 ? layers.get(0) : new ExtendedTable(layers, heldOut, folder);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(layers);
      throw e;
    }
  }

  @Override
  public void add(
      Path folder,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    Layers.add(folder, pairs, counters, work);
  }

  @Override
  public boolean addHeldOut(
      Path folder,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    Layers.addHeldOut(folder, pairs, counters, work);
    return true;
  }

  @Override
  public List<AlignedPair> addedPairs(Path folder) throws IOException {
    return Layers.addedPairs(folder);
  }

  @Override
  public void remove(
      Path folder,
      Set<Integer> positions,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    Layers.remove(folder, positions, counters, work);
  }
}
