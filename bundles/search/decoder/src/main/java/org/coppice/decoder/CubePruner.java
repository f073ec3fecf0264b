package org.coppice.decoder;

/**
 * Cube pruning (Chiang 2007, section 5.3.4): takes the best items from all the cubes of a span.
 *
 * <p>Unlike there, an item is pushed by one of its neighbours only: the one before it on the last
 * axis where it has left the corner. That needs no set of visited items, and scores fewer.
 */
final class CubePruner {
  private final Items items;
  private final ItemScorer scorer;
  private final Recombiner recombiner;
  private final Agenda agenda = new Agenda();

  CubePruner(Items items, ItemScorer scorer, boolean labelled) {
    this.items = items;
    this.scorer = scorer;
    this.recombiner = new Recombiner(items, labelled);
  }

  void add(Cube cube) {
    int corner = items.addCorner(cube);
    agenda.push(scorer.score(cube, corner, scorer.ruleScore(cube, corner)), corner);
  }

  boolean isEmpty() {
    return agenda.isEmpty();
  }

  /** Pops up to {@code limit} items, forgets the cubes, and returns the nodes, best first. */
  int[] prune(int limit) {
    for (int left = limit; left > 0 && !agenda.isEmpty(); left--) {
      int item = agenda.pop();
      recombiner.add(item);
      if (left > 1) {
        pushNeighbours(item);
      }
    }
    agenda.clear();
    return recombiner.drain();
  }

  private void pushNeighbours(int item) {
    Cube cube = items.cube(item);
    for (int axis = cube.axes() - 1; axis >= 0; axis--) {
      int rank = items.rank(item, axis);
      if (rank + 1 < cube.length(axis)) {
        int next = items.addNeighbour(cube, item, axis);
        float ruleScore = axis == 0 ? scorer.ruleScore(cube, next) : items.ruleScore(item);
        agenda.push(scorer.score(cube, next, ruleScore), next);
      }
      if (rank > 0) {
        return;
      }
    }
  }
}
