package org.coppice.table.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.core.grammar.RulePacking;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/** The pairs that a table was counted from, in their order, indexed by their words. Thread-safe. */
record PairIndex(OpenIndex index) implements Closeable {
  static void write(int count, IntFunction<AlignedPair> pairs, Path folder, Work work)
      throws IOException {
    try (SegmentWriter segments = new SegmentWriter(folder, work.threads())) {
      int next = 0;
      while (next < count) {
        Contents contents = new Contents();
        NumberInversion sourceWords = new NumberInversion();
        NumberInversion targetWords = new NumberInversion();
        while (next < count && contents.packer().size() < TableWriter.SEGMENT_BYTES) {
          AlignedPair pair = pairs.apply(next++);
          pack(pair, contents.packer());
          int document = contents.endDocument();
          sourceWords.addWords(pair.source(), document);
          targetWords.addWords(pair.target(), document);
        }
        segments.add(
            new InvertedBatch(
                contents,
                Map.of(Fields.SOURCE_WORD, sourceWords, Fields.TARGET_WORD, targetWords)));
      }
      segments.commit(Map.of());
    }
  }

  int size() {
    return index.reader().maxDoc();
  }

  List<AlignedPair> all() throws IOException {
    return matching(new Conjunction(), pair -> true, Integer.MAX_VALUE).stream()
        .map(SearchableTable.Example::pair)
        .toList();
  }

  List<SearchableTable.Example> examples(Rule rule, int limit) throws IOException {
    Conjunction words = new Conjunction();
    words.requireWords(rule.source(), rule.target());
    return matching(words, pair -> Occurrence.exists(rule, pair), limit);
  }

  @Override
  public void close() throws IOException {
    index.close();
  }

  private List<SearchableTable.Example> matching(
      Conjunction terms, Predicate<AlignedPair> test, int limit) throws IOException {
    List<SearchableTable.Example> found = new ArrayList<>();
    for (LeafReaderContext segment : index.reader().leaves()) {
      ContentReader contents = new ContentReader(segment.reader());
      DocIdSetIterator documents = terms.documents(segment.reader());
      while (found.size() < limit && documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        AlignedPair pair = unpack(contents.get(documents.docID()));
        if (test.test(pair)) {
          found.add(new SearchableTable.Example(segment.docBase + documents.docID(), pair));
        }
      }
    }
    return found;
  }

  private static void pack(AlignedPair pair, Packer out) {
    for (int[] sentence : List.of(pair.source(), pair.target())) {
      RulePacking.source(out, sentence, sentence.length);
      out.number(0);
    }
    RulePacking.links(out, pair.links());
  }

  static int[] source(BytesRef content) {
    return RulePacking.source(new Unpacker().reset(content.bytes, content.offset, content.length));
  }

  static AlignedPair unpack(BytesRef content) {
    Unpacker in = new Unpacker().reset(content.bytes, content.offset, content.length);
    return new AlignedPair(RulePacking.source(in), RulePacking.source(in), RulePacking.links(in));
  }
}
