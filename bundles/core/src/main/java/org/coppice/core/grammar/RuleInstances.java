package org.coppice.core.grammar;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Takes the rules that one sentence pair gives. Repeats are summed. It belongs to one thread.
 *
 * <p>An instance of the kind {@code ADDED} marks its rule as minimal. Its count is used only if the
 * rule has no instance of another kind anywhere, and the rule is then an added one.
 */
public final class RuleInstances {
  /** A key is a source side, a 0, the body as a block, whether it is added, and the links. */
  final KeyCounts keys = new KeyCounts();

  private final Packer key = new Packer();
  private final Packer body = new Packer();
  private Sums totals = new Sums();

  /**
   * Counts a rule with these sides, labels, tree and links. It keeps any number of pairs it has.
   */
  public void add(Rule rule, double count) {
    body.clear();
    RulePacking.body(body, rule);
    startKey(rule.source(), rule.source().length, rule.kind());
    RulePacking.links(key, rule.links());
    keys.add(key.array(), 0, key.size(), KeyCounts.fixed(count), rule.counts().pairs());
  }

  /** Counts the rule that a cutter holds, without making an object of it. */
  public void add(RuleCutter rule, Rule.Kind kind, double count) {
    body.clear();
    RulePacking.plainBody(body, rule.target, rule.targetLength, rule.arity);
    startKey(rule.source, rule.sourceLength, kind);
    key.number(rule.linkCount);
    for (int i = 0; i < rule.linkCount; i++) {
      RulePacking.link(key, rule.links[i] >>> Short.SIZE, (char) rule.links[i]);
    }
    keys.add(key.array(), 0, key.size(), KeyCounts.fixed(count), 0);
  }

  /** Makes each rule so far count 1 for each way that it is linked, whatever was given. */
  public void countOnce() {
    keys.level();
  }

  /**
   * Adds to one of the corpus's {@linkplain RuleCounter#total totals}, which the caller numbers.
   */
  public void addToTotal(int index, long amount) {
    totals.add(index, amount);
  }

  /** The totals since the last call. */
  Sums takeTotals() {
    Sums taken = totals;
    totals = new Sums();
    return taken;
  }

  /** Forgets all instances. */
  public void clear() {
    keys.clear();
  }

  /** The rules so far, by source side, as if their pair were a whole corpus. */
  public List<List<Tally>> tallies() {
    KeyCounts once = new KeyCounts();
    for (int i = 0; i < keys.size(); i++) {
      once.add(keys.bytes(), keys.start(i), keys.length(i), keys.fixedWeight(i), pairs(i));
    }
    Packer packed = new Packer();
    Tallies.merge(once, packed);
    List<List<Tally>> sides = new ArrayList<>();
    Tallies.read(new Unpacker().reset(packed.array(), 0, packed.size()), sides::add);
    return sides;
  }

  private void startKey(int[] source, int length, Rule.Kind kind) {
    key.clear();
    RulePacking.source(key, source, length);
    key.number(0);
    key.block(body);
    key.number(kind == Rule.Kind.ADDED ? 1 : 0);
  }

  /** The number of pairs that an instance stands for. */
  int pairs(int index) {
    return Math.max(1, keys.sightings(index));
  }
}
