package org.coppice.table.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** Looks up the source sides of one segment. It belongs to one thread. */
final class SegmentCursor {
  private final LeafReader segment;
  private final TermsEnum sides;
  private final ContentReader contents;
  private final Page page;
  private @Nullable TermsEnum laterRules;
  private @Nullable PostingsEnum sidePages;
  private @Nullable PostingsEnum rulePages;

  SegmentCursor(LeafReader segment, Page page) throws IOException {
    this.segment = segment;
    this.sides = segment.terms(Fields.SIDE).iterator();
    this.contents = new ContentReader(segment);
    this.page = page;
  }

  /** Moves to the first side at or after a term, which the segment must have, and returns it. */
  BytesRef ceiling(BytesRef term) throws IOException {
    sides.seekCeil(term);
    return sides.term();
  }

  /** Moves to a side, if the segment has it. */
  boolean seek(BytesRef term) throws IOException {
    return sides.seekExact(term);
  }

  /** Moves to the next side, if there is one. */
  boolean next() throws IOException {
    return sides.next() != null;
  }

  /** The current side, which the next move overwrites. */
  BytesRef side() throws IOException {
    return sides.term();
  }

  /** The first rules of the current side. */
  List<Rule> rules(int limit) throws IOException {
    List<Rule> rules = new ArrayList<>();
    sidePages = sides.postings(sidePages, PostingsEnum.NONE);
    while (rules.size() < limit && sidePages.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      page.read(contents.get(sidePages.docID()), rules, limit);
    }
    return rules;
  }

  /** A rule of the current side, from the page that its fingerprint names, or else the first. */
  @Nullable Rule find(Rule wanted) throws IOException {
    sidePages = sides.postings(sidePages, PostingsEnum.NONE);
    Rule found = page.find(contents.get(sidePages.nextDoc()), wanted);
    return found != null || sides.docFreq() == 1 ? found : findLater(wanted);
  }

  private @Nullable Rule findLater(Rule wanted) throws IOException {
    if (laterRules == null) {
      laterRules = segment.terms(Fields.RULE).iterator();
    }
    Rule found = null;
    if (laterRules.seekExact(Fields.term(Fields.key(wanted)))) {
      rulePages = laterRules.postings(rulePages, PostingsEnum.NONE);
      while (found == null && rulePages.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        found = page.find(contents.get(rulePages.docID()), wanted);
      }
    }
    return found;
  }
}
