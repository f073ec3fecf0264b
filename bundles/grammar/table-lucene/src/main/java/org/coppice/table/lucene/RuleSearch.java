package org.coppice.table.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.search.DocIdSetIterator;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.TableSchema;

/** A query at work: the index narrows it to some pages, whose rules are then tested one by one. */
record RuleSearch(RuleQuery query) {
  /** Hands over the rules of the pages that may fit, if their counts are at least {@code count}. */
  void candidates(Segments segments, TableSchema schema, double count, Consumer<Rule> consumer)
      throws IOException {
    Conjunction terms = new Conjunction();
    terms.requireWords(query.source(), query.target());
    if (query.label() != RuleQuery.ANY_LABEL && schema.labels().size() > 1) {
      terms.require(Fields.LABEL, query.label());
    }
    if (count >= 2) {
      terms.require(Fields.COUNT, Fields.magnitude((float) count));
    }
    FragmentSearch fragment =
        query.tree() == null ? null : new FragmentSearch(query.tree(), schema.labels());
    if (fragment != null) {
      fragment.narrow(terms);
    }
    Page page = new Page(schema);
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < segments.count(); i++) {
      ContentReader contents = new ContentReader(segments.get(i));
      DocIdSetIterator pages = terms.documents(segments.get(i));
      while (pages.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        rules.clear();
        page.read(contents.get(pages.docID()), rules, Page.RULES);
        rules.stream()
            .filter(rule -> fits(rule, count) && (fragment == null || fragment.isIn(rule)))
            .forEach(consumer);
      }
    }
  }

  private boolean fits(Rule rule, double count) {
    int label = query.label();
    return rule.counts().joint() >= (float) count
        && holds(rule.source(), query.source())
        && holds(rule.target(), query.target())
        && (label == RuleQuery.ANY_LABEL
            || label == rule.label()
            || Arrays.stream(rule.gapLabels()).anyMatch(gap -> gap == label));
  }

  private boolean holds(int[] side, int[] wanted) {
    if (query.exact() && wanted.length > 0 && wanted.length != side.length) {
      return false;
    }
    for (int start = 0; start + wanted.length <= side.length; start++) {
      int same = 0;
      while (same < wanted.length && Math.max(side[start + same], Rule.GAP) == wanted[same]) {
        same++;
      }
      if (same == wanted.length) {
        return true;
      }
    }
    return false;
  }
}
