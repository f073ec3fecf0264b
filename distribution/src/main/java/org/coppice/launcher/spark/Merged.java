package org.coppice.launcher.spark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.coppice.cluster.engine.Block;
import org.jspecify.annotations.Nullable;

/** Two sequences of blocks that are each in order, as one. */
final class Merged implements Iterator<Block> {
  private final Iterator<Block> left;
  private final Iterator<Block> right;
  private @Nullable Block nextLeft;
  private @Nullable Block nextRight;

  Merged(Iterator<Block> left, Iterator<Block> right) {
    this.left = left;
    this.right = right;
    this.nextLeft = take(left);
    this.nextRight = take(right);
  }

  @Override
  public boolean hasNext() {
    return nextLeft != null || nextRight != null;
  }

  @Override
  public Block next() {
    Block block = nextLeft;
    if (block != null && (nextRight == null || block.order() <= nextRight.order())) {
      nextLeft = take(left);
      return block;
    }
    block = nextRight;
    if (block == null) {
      throw new NoSuchElementException();
    }
    nextRight = take(right);
    return block;
  }

  private static @Nullable Block take(Iterator<Block> blocks) {
    return blocks.hasNext() ? blocks.next() : null;
  }
}
