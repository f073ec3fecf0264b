package org.coppice.generator.tncb;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.TraceNode;
import org.coppice.signs.search.Trace;
import org.jspecify.annotations.Nullable;

/** A node of a TNCB. */
final class TncbNode {
  final int id;

  /** The name of a leaf's entry; empty for an inner node. */
  final String name;

  @Nullable TncbNode parent;

  /** Two or none. Their order means nothing, and follows the words once they have combined. */
  final List<TncbNode> children = new ArrayList<>(2);

  TraceNode.State state = TraceNode.State.UNDETERMINED;

  /** The alternatives of a well-formed node's sign. */
  List<Sign> signs = List.of();

  int[] indices = {};

  /** The number of leaves of a well-formed node. */
  int size = 1;

  /** When it got its value, by the tree's clock. */
  int valuedAt;

  /** When it was last found to combine with nothing, or 0. Only newer values need trying. */
  int stuckAt;

  /** The value that a check has worked out for it already, which evaluation takes over. */
  @Nullable Mother foreseen;

  TncbNode(int id, String name) {
    this.id = id;
    this.name = name;
  }

  boolean isWellFormed() {
    return state == TraceNode.State.WELL_FORMED;
  }

  TncbNode parent() {
    return Objects.requireNonNull(parent);
  }

  TncbNode sibling() {
    List<TncbNode> both = parent().children;
    return both.get(1 - both.indexOf(this));
  }

  /** Whether a well-formed node is a largest well-formed part. */
  boolean isMaximal() {
    return parent == null || !parent.isWellFormed();
  }

  /** This node without its children, for a trace. */
  TraceNode summary() {
    return view(List.of());
  }

  TraceNode snapshot() {
    List<TraceNode> views = new ArrayList<>();
    for (TncbNode child : children) {
      views.add(child.snapshot());
    }
    return view(views);
  }

  private TraceNode view(List<TraceNode> views) {
    if (!isWellFormed()) {
      return new TraceNode(id, state, "", "", views);
    }
    return name.isEmpty()
        ? Trace.node(id, signs.get(0), views)
        : new TraceNode(id, state, name, signs.get(0).category(), views);
  }
}
