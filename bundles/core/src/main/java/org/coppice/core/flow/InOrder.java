package org.coppice.core.flow;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.coppice.api.cluster.Dataflow;

/** Takes results from any thread in any order, and hands them on one at a time, in order. */
final class InOrder<R> {
  private final Dataflow.Results<? super R> results;
  private final Map<Integer, R> waiting = new HashMap<>();
  private int next;

  InOrder(Dataflow.Results<? super R> results) {
    this.results = results;
  }

  synchronized void accept(int shard, R result) throws IOException {
    waiting.put(shard, result);
    for (R due = waiting.remove(next); due != null; due = waiting.remove(next)) {
      results.accept(next, due);
      next++;
    }
  }
}
