package org.coppice.table.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.coppice.api.grammar.Rule;

/** Terms that a document must all have. */
final class Conjunction {
  private record Clause(String field, long number) {}

  private final Set<Clause> clauses = new LinkedHashSet<>();

  void require(String field, long number) {
    clauses.add(new Clause(field, number));
  }

  /** Requires the words of two sides. */
  void requireWords(int[] source, int[] target) {
    Arrays.stream(source)
        .filter(symbol -> !Rule.isGap(symbol))
        .forEach(word -> require(Fields.SOURCE_WORD, word));
    Arrays.stream(target)
        .filter(symbol -> !Rule.isGap(symbol))
        .forEach(word -> require(Fields.TARGET_WORD, word));
  }

  DocIdSetIterator documents(LeafReader segment) throws IOException {
    List<DocIdSetIterator> postings = new ArrayList<>();
    for (Clause clause : clauses) {
      TermsEnum terms = Terms.getTerms(segment, clause.field).iterator();
      if (!terms.seekExact(Fields.term(clause.number))) {
        return DocIdSetIterator.empty();
      }
      postings.add(terms.postings(null, PostingsEnum.NONE));
    }
    return switch (postings.size()) {
      case 0 -> DocIdSetIterator.all(segment.maxDoc());
      case 1 -> postings.get(0);
      default -> ConjunctionUtils.intersectIterators(postings);
    };
  }
}
