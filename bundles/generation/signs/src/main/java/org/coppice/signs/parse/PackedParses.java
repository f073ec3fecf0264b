package org.coppice.signs.parse;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.generation.Parse;
import org.coppice.api.generation.Parses;
import org.coppice.signs.grammar.CompiledGrammar;

/** The edges that span a line, from which any one parse can be unpacked by its rank. */
final class PackedParses implements Parses {
  private final CompiledGrammar grammar;
  private final Lattice lattice;
  private final List<ChartEdge> roots;
  private final String failure;
  private final BigInteger count;

  /** {@code failure} is the reason to give if there is no root. */
  PackedParses(CompiledGrammar grammar, Lattice lattice, List<ChartEdge> roots, String failure) {
    this.grammar = grammar;
    this.lattice = lattice;
    this.failure = failure;
    TreeCounter counter = new TreeCounter();
    this.count = roots.stream().map(counter::count).reduce(BigInteger.ZERO, BigInteger::add);
    this.roots =
        roots.stream()
            .filter(root -> !root.ways.isEmpty())
            .sorted(Comparator.comparing(root -> root.ways.get(0), TreeCounter::prefer))
            .toList();
  }

  Set<String> rules() {
    Set<String> rules = new HashSet<>();
    IdentityHashMap<ChartEdge, ChartEdge> seen = new IdentityHashMap<>();
    Deque<ChartEdge> todo = new ArrayDeque<>(roots);
    while (!todo.isEmpty()) {
      for (ChartEdge.Way way : todo.pop().ways) {
        rules.add(way.rule().origin());
        Stream.of(way.prefix(), way.daughter())
            .filter(edge -> edge != null && seen.put(edge, edge) == null)
            .forEach(todo::push);
      }
    }
    return rules;
  }

  @Override
  public BigInteger count() {
    return count;
  }

  @Override
  public Parse get(long rank) {
    BigInteger rest = BigInteger.valueOf(rank);
    for (ChartEdge root : roots) {
      if (rank >= 0 && rest.compareTo(ParseUnpacker.count(root)) < 0) {
        return new ParseUnpacker(grammar).unpack(root, rest);
      }
      rest = rest.subtract(ParseUnpacker.count(root));
    }
    throw new IndexOutOfBoundsException("parse " + rank + " of " + count);
  }

  @Override
  public Optional<String> failure() {
    return roots.isEmpty() ? Optional.of(failure) : Optional.empty();
  }

  @Override
  public boolean capitalized() {
    return lattice.capitalized();
  }

  @Override
  public String stop() {
    return lattice.stop();
  }
}
