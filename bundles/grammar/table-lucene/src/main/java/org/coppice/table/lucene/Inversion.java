package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The terms of one field, sorted, each with its documents, in the form that Lucene copies. */
abstract class Inversion extends Terms {
  /** The number of terms. */
  abstract int termCount();

  /** A term, by its rank. The next call may overwrite it. */
  abstract BytesRef termAt(int rank);

  /** The ascending documents of a term, by its rank. The next call may overwrite them. */
  abstract IntArrayList documentsAt(int rank);

  @Override
  public TermsEnum iterator() {
    return new Walk();
  }

  @Override
  public long size() {
    return termCount();
  }

  @Override
  public long getSumTotalTermFreq() {
    throw onlyForCopying();
  }

  @Override
  public long getSumDocFreq() {
    throw onlyForCopying();
  }

  @Override
  public int getDocCount() {
    throw onlyForCopying();
  }

  @Override
  public boolean hasFreqs() {
    return false;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPositions() {
    return false;
  }

  @Override
  public boolean hasPayloads() {
    return false;
  }

  static UnsupportedOperationException onlyForCopying() {
    return new UnsupportedOperationException("a batch can only be read from start to end");
  }

  private final class Walk extends BaseTermsEnum {
    private final Documents documents = new Documents();
    private int rank = -1;

    @Override
    public @Nullable BytesRef next() {
      return ++rank < termCount() ? term() : null;
    }

    @Override
    public BytesRef term() {
      return termAt(rank);
    }

    @Override
    public long ord() {
      return rank;
    }

    @Override
    public int docFreq() {
      return documentsAt(rank).size();
    }

    @Override
    public long totalTermFreq() {
      return docFreq();
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
      documents.list = documentsAt(rank);
      documents.index = -1;
      return documents;
    }

    @Override
    public SeekStatus seekCeil(BytesRef text) {
      throw onlyForCopying();
    }

    @Override
    public void seekExact(long ord) {
      throw onlyForCopying();
    }

    @Override
    public ImpactsEnum impacts(int flags) {
      throw onlyForCopying();
    }
  }

  private static final class Documents extends PostingsEnum {
    private IntArrayList list = new IntArrayList();
    private int index;

    @Override
    public int docID() {
      if (index < 0) {
        return -1;
      }
      return index < list.size() ? list.getInt(index) : NO_MORE_DOCS;
    }

    @Override
    public int nextDoc() {
      index++;
      return docID();
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }

    @Override
    public long cost() {
      return list.size();
    }

    @Override
    public int freq() {
      return 1;
    }

    @Override
    public int nextPosition() {
      return -1;
    }

    @Override
    public int startOffset() {
      return -1;
    }

    @Override
    public int endOffset() {
      return -1;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }
  }
}
