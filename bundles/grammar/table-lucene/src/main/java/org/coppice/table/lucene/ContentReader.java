package org.coppice.table.lucene;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads the content of a segment's documents in any order. It belongs to one thread. */
final class ContentReader {
  private final LeafReader segment;
  private @Nullable BinaryDocValues values;

  ContentReader(LeafReader segment) {
    this.segment = segment;
  }

  /** A document's content, which the next call overwrites. */
  BytesRef get(int document) throws IOException {
    // Doc values only go forwards.
    if (values == null || values.docID() > document) {
      values = segment.getBinaryDocValues(Fields.CONTENT);
    }
    if (!values.advanceExact(document)) {
      throw new CorruptIndexException("a document has no content", segment.toString());
    }
    return values.binaryValue();
  }
}
