package org.coppice.table.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.BytesRef;

/** The segments of a table, in the order of their source sides. Immutable. */
final class Segments {
  private record Segment(LeafReader reader, BytesRef lastSide) {}

  private final List<Segment> segments = new ArrayList<>();

  Segments(OpenIndex index) throws IOException {
    for (LeafReader reader : index.segments()) {
      segments.add(new Segment(reader, reader.terms(Fields.SIDE).getMax()));
    }
    segments.sort(Comparator.comparing(Segment::lastSide));
  }

  int count() {
    return segments.size();
  }

  LeafReader get(int index) {
    return segments.get(index).reader;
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
