package org.coppice.grammar.ghkm;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Spill;
import org.coppice.core.spill.Unpacker;

/**
 * Blocks of forests whose edges name their rules by number. Blocks stay in memory up to a budget,
 * and the rest go to disk. One thread adds them, and then any may read.
 */
final class ForestStore implements Closeable {
  /** A forest, and the rule of each edge. */
  record Numbered(DerivationForest forest, int[] rules) {}

  private final List<byte[]> inMemory = new ArrayList<>();
  private final Spill onDisk;
  private final Packer packer = new Packer();
  private long budget;
  private int blocks;

  ForestStore(Path folder, int maxBlocks, long budget) throws IOException {
    this.onDisk = new Spill(folder, maxBlocks);
    this.budget = budget;
  }

  void add(List<Numbered> block) {
    packer.clear();
    block.forEach(this::pack);
    budget -= packer.size();
    if (budget >= 0) {
      inMemory.add(Arrays.copyOf(packer.array(), packer.size()));
    } else {
      onDisk.append(blocks, packer);
    }
    blocks++;
  }

  int blocks() {
    return blocks;
  }

  int spilledBlocks() {
    return blocks - inMemory.size();
  }

  List<Numbered> read(int block) {
    List<Numbered> forests = new ArrayList<>();
    Consumer<Unpacker> reader =
        in -> {
          while (in.hasMore()) {
            forests.add(unpack(in));
          }
        };
    if (block < inMemory.size()) {
      reader.accept(new Unpacker().reset(inMemory.get(block), 0, inMemory.get(block).length));
    } else {
      onDisk.read(block, reader);
    }
    return forests;
  }

  @Override
  public void close() throws IOException {
    onDisk.close();
  }

  private void pack(Numbered numbered) {
    DerivationForest forest = numbered.forest;
    packer.number(forest.nodes());
    for (int[] values :
        List.of(forest.heads(), forest.tailStarts(), forest.tails(), numbered.rules)) {
      packer.number(values.length);
      for (int value : values) {
        packer.number(value);
      }
    }
  }

  private static Numbered unpack(Unpacker in) {
    return new Numbered(
        new DerivationForest(in.number(), numbers(in), numbers(in), numbers(in)), numbers(in));
  }

  private static int[] numbers(Unpacker in) {
    int[] values = new int[in.number()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.number();
    }
    return values;
  }
}
