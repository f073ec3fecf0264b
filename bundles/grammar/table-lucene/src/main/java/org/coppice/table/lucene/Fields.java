package org.coppice.table.lucene;

import java.nio.ByteBuffer;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.grammar.Rule;

/** The fields of the index. The terms of all but {@link #SIDE} are {@linkplain #term numbers}. */
final class Fields {
  /** The document's content, as a binary doc value. */
  static final String CONTENT = "content";

  /** The packed source side, on each of its pages. */
  static final String SIDE = "side";

  /** The fingerprint of each rule that is not on its side's first page. */
  static final String RULE = "rule";

  static final String SOURCE_WORD = "source-word";
  static final String TARGET_WORD = "target-word";

  /** Each label of a root, an inner node or a gap, in a table that has several. */
  static final String LABEL = "label";

  /** Each n from 1 for which a rule of the page has a count of at least 2 to the n. */
  static final String COUNT = "count";

  private Fields() {}

  /** The term for a number of 0 or more. Terms sort as their numbers do. */
  static BytesRef term(long number) {
    return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
  }

  /** A rule's number in the field {@link #RULE}. */
  static long key(Rule rule) {
    return rule.fingerprint() >>> 1;
  }

  /** The highest term of {@link #COUNT} that a count earns, or 0 or less for none. */
  static int magnitude(float count) {
    return Math.getExponent(count);
  }
}
