package org.coppice.table.lucene;

import java.util.List;
import java.util.Map;
import org.apache.lucene.index.CodecReader;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;

/** The pages and terms of one segment of rules, on their way to the index. */
final class RuleBatch {
  private final Page page;
  private final boolean labelled;
  private final Contents pages = new Contents();
  private final SideInversion sides = new SideInversion();
  private final NumberInversion laterRules = new NumberInversion();
  private final NumberInversion sourceWords = new NumberInversion();
  private final NumberInversion targetWords = new NumberInversion();
  private final NumberInversion labels = new NumberInversion();
  private final NumberInversion counts = new NumberInversion();

  RuleBatch(TableSchema schema) {
    page = new Page(schema);
    labelled = schema.labels().size() > 1;
  }

  /** Adds all the rules of a source side. */
  void add(List<Rule> rules) {
    int[] source = rules.get(0).source();
    for (int from = 0; from < rules.size(); from += Page.RULES) {
      List<Rule> paged = rules.subList(from, Math.min(from + Page.RULES, rules.size()));
      page.pack(paged, pages.packer());
      int document = pages.endDocument();
      sourceWords.addWords(source, document);
      for (Rule rule : paged) {
        invert(rule, document);
        if (from > 0) {
          laterRules.add(Fields.key(rule), document);
        }
      }
    }
    sides.add(source, pages.count());
  }

  /** The bytes of the pages. */
  int size() {
    return pages.packer().size();
  }

  CodecReader reader() {
    return new InvertedBatch(
        pages,
        Map.of(
            Fields.SIDE, sides,
            Fields.RULE, laterRules,
            Fields.SOURCE_WORD, sourceWords,
            Fields.TARGET_WORD, targetWords,
            Fields.LABEL, labels,
            Fields.COUNT, counts));
  }

  private void invert(Rule rule, int document) {
    targetWords.addWords(rule.target(), document);
    for (int power = Fields.magnitude(rule.counts().joint()); power > 0; power--) {
      counts.add(power, document);
    }
    if (labelled) {
      labels.add(rule.label(), document);
      labels.addWords(rule.gapLabels(), document);
      // An inner node is its label and then its number of children.
      int[] tree = rule.tree();
      for (int i = 0; i < tree.length; i += tree[i] == Rule.LEAF ? 1 : 2) {
        if (tree[i] != Rule.LEAF) {
          labels.add(tree[i], document);
        }
      }
    }
  }
}
