package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.BytesRef;

/**
 * The segments of a table, in the order of their source sides. Each has its checksums verified when
 * it is first used, so that a large table opens at once. Thread-safe.
 */
final class Segments {
  private record Segment(LeafReader reader, BytesRef lastSide, AtomicBoolean verified) {}

  private final Path folder;
  private final List<Segment> segments = new ArrayList<>();

  Segments(OpenIndex index) throws IOException {
    folder = index.folder();
    for (LeafReader reader : index.segments()) {
      segments.add(new Segment(reader, reader.terms(Fields.SIDE).getMax(), new AtomicBoolean()));
    }
    segments.sort(Comparator.comparing(Segment::lastSide));
  }

  int count() {
    return segments.size();
  }

  LeafReader get(int index) {
    Segment segment = segments.get(index);
    if (!segment.verified.get()) {
      try {
        segment.reader.checkIntegrity();
      } catch (IOException e) {
        throw OpenIndex.unreadable(folder, e);
      }
      segment.verified.set(true);
    }
    return segment.reader;
  }

  /** The first segment that has a side at or after a term, or {@link #count} if none has. */
  int reaching(BytesRef term) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (segments.get(middle).lastSide.compareTo(term) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
