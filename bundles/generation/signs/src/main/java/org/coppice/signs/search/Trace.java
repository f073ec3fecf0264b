package org.coppice.signs.search;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.TraceNode;
import org.coppice.api.generation.TraceStep;

/** The steps of one search, if they are wanted. For one thread. */
public final class Trace {
  /** Later steps are left out, since an exhaustive search may take millions. */
  private static final int MAX_STEPS = 5000;

  private final boolean wanted;
  private final List<TraceStep> steps = new ArrayList<>();

  /** A trace that records nothing unless it is wanted. */
  public Trace(boolean wanted) {
    this.wanted = wanted;
  }

  /** Whether the next step should be added. */
  public boolean isOn() {
    return wanted && steps.size() < MAX_STEPS;
  }

  public void add(TraceStep step) {
    steps.add(step);
  }

  /** The steps so far. */
  public List<TraceStep> steps() {
    return steps;
  }

  /** A well-formed node that shows a sign. */
  public static TraceNode node(int id, Sign sign, List<TraceNode> children) {
    return new TraceNode(
        id, TraceNode.State.WELL_FORMED, String.join(" ", sign.words()), sign.category(), children);
  }
}
