package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.util.BytesRef;
import org.coppice.core.spill.Packer;

/** The content of each document of a batch, end to end. */
final class Contents {
  private final Packer bytes = new Packer();
  private final IntArrayList starts = IntArrayList.of(0);

  /** Where the next document's content is packed. */
  Packer packer() {
    return bytes;
  }

  /** Ends the document that has been packed, and returns its number. */
  int endDocument() {
    starts.add(bytes.size());
    return count() - 1;
  }

  int count() {
    return starts.size() - 1;
  }

  /** The contents as doc values. */
  BinaryDocValues values() {
    return new BinaryDocValues() {
      private final BytesRef value = new BytesRef(bytes.array());
      private int document = -1;

      @Override
      public BytesRef binaryValue() {
        value.offset = starts.getInt(document);
        value.length = starts.getInt(document + 1) - value.offset;
        return value;
      }

      @Override
      public boolean advanceExact(int target) {
        return advance(target) == target;
      }

      @Override
      public int docID() {
        return document;
      }

      @Override
      public int nextDoc() {
        return advance(document + 1);
      }

      @Override
      public int advance(int target) {
        document = target < count() ? target : NO_MORE_DOCS;
        return document;
      }

      @Override
      public long cost() {
        return count();
      }
    };
  }
}
