package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.grammar.SearchableTable.Neighbour;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sources of a {@link PairIndex} that are closest to a sentence, by counting shared words
 * and then measuring the most promising (Sarawagi and Kirpal 2004, section 3.1). It departs from
 * that in bounding both steps, so it may miss a source of frequent words. Thread-safe.
 */
final class NeighbourSearch {
  private static final int MOST_POSTINGS = 150_000;
  private static final int MOST_MEASURED = 200;

  private record Word(Term term, int occurrences, int documents) {}

  private final IndexReader reader;
  private volatile short @Nullable [] lengths;

  NeighbourSearch(IndexReader reader) {
    this.reader = reader;
  }

  List<Neighbour> find(int[] sentence, int least, int sources) throws IOException {
    int[] candidates = candidates(sentence, least);
    List<ContentReader> contents =
        reader.leaves().stream().map(leaf -> new ContentReader(leaf.reader())).toList();
    int[] order = IntStream.range(0, candidates.length).toArray();
    IntArrays.quickSort(order, (a, b) -> Integer.compare(candidates[a], candidates[b]));
    @Nullable Neighbour[] found = new Neighbour[candidates.length];
    for (int rank : order) {
      int leaf = ReaderUtil.subIndex(candidates[rank], reader.leaves());
      BytesRef content =
          contents.get(leaf).get(candidates[rank] - reader.leaves().get(leaf).docBase);
      int percent = percent(sentence, PairIndex.source(content));
      found[rank] = percent < least ? null : new Neighbour(PairIndex.unpack(content), percent);
    }
    return closest(Arrays.stream(found).flatMap(Stream::ofNullable).toList(), sources);
  }

  /** The pairs of the closest few sources. Equally close ones keep their order. */
  static List<Neighbour> closest(List<Neighbour> found, int sources) {
    Set<IntArrayList> chosen = new HashSet<>();
    List<Neighbour> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingInt(one -> -one.percent()));
    List<Neighbour> kept = new ArrayList<>();
    for (Neighbour one : sorted) {
      IntArrayList source = IntArrayList.wrap(one.pair().source());
      if (chosen.contains(source) || (chosen.size() < sources && chosen.add(source))) {
        kept.add(one);
      }
    }
    return kept;
  }

  /** The most promising documents, those with the rarest words first. */
  private int[] candidates(int[] sentence, int least) throws IOException {
    short[] sizes = lengths();
    int length = sentence.length;
    int fewest = (least * length + 99) / 100;
    long most = 100L * length / least;
    short[] shared = new short[sizes.length];
    IntArrayList touched = new IntArrayList();
    int unread = length;
    long postings = 0;
    for (Word word : rarestFirst(sentence)) {
      postings += word.documents();
      if (postings > MOST_POSTINGS && !touched.isEmpty()) {
        break;
      }
      // A source that has none of the words so far can share only the unread ones.
      boolean open = unread >= fewest;
      for (LeafReaderContext leaf : reader.leaves()) {
        PostingsEnum documents = leaf.reader().postings(word.term(), PostingsEnum.NONE);
        while (documents != null && documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          int document = leaf.docBase + documents.docID();
          if (shared[document] == 0) {
            if (!open || sizes[document] < fewest || sizes[document] > most) {
              continue;
            }
            touched.add(document);
          }
          shared[document] = (short) (shared[document] + word.occurrences());
        }
      }
      unread -= word.occurrences();
    }
    int[] bounds = new int[touched.size()];
    for (int i = 0; i < bounds.length; i++) {
      int size = sizes[touched.getInt(i)];
      bounds[i] = 100 * Math.min(size, shared[touched.getInt(i)] + unread) / Math.max(size, length);
    }
    return highest(touched, bounds, least);
  }

  private static int[] highest(IntArrayList documents, int[] bounds, int least) {
    int[] counts = new int[101];
    Arrays.stream(bounds).forEach(bound -> counts[bound]++);
    int lowest = 100;
    int room = MOST_MEASURED;
    while (lowest > least && counts[lowest] < room) {
      room -= counts[lowest--];
    }
    IntArrayList kept = new IntArrayList();
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i] > lowest || (bounds[i] == lowest && room-- > 0)) {
        kept.add(documents.getInt(i));
      }
    }
    return kept.toIntArray();
  }

  private List<Word> rarestFirst(int[] sentence) throws IOException {
    Int2IntOpenHashMap occurrences = new Int2IntOpenHashMap();
    Arrays.stream(sentence).forEach(word -> occurrences.addTo(word, 1));
    List<Word> words = new ArrayList<>();
    for (int word : Arrays.stream(sentence).distinct().toArray()) {
      Term term = new Term(Fields.SOURCE_WORD, Fields.term(word));
      words.add(new Word(term, occurrences.get(word), reader.docFreq(term)));
    }
    words.sort(Comparator.comparingInt(Word::documents));
    return words;
  }

  /** The index does not hold them, and a table that is only decoded with never needs them. */
  private short[] lengths() throws IOException {
    short[] known = lengths;
    return known != null ? known : readLengths();
  }

  private synchronized short[] readLengths() throws IOException {
    short[] all = lengths;
    if (all == null) {
      all = new short[reader.maxDoc()];
      for (LeafReaderContext leaf : reader.leaves()) {
        ContentReader contents = new ContentReader(leaf.reader());
        for (int document = 0; document < leaf.reader().maxDoc(); document++) {
          all[leaf.docBase + document] = (short) PairIndex.source(contents.get(document)).length;
        }
      }
      lengths = all;
    }
    return all;
  }

  private static int percent(int[] one, int[] other) {
    int[] row = IntStream.rangeClosed(0, other.length).toArray();
    for (int word : one) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (word == other[j - 1] ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    int longer = Math.max(one.length, other.length);
    return 100 * (longer - row[other.length]) / longer;
  }
}
