package org.coppice.core.grammar;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/** Shards for a sink that has none of its own: files of packed rules, which are read back to it. */
record PackedShards(RuleSink sink) implements TableShards {
  private static final String FILE = "rules";
  private static final int BUFFER = 1 << 16;

  @Override
  public Format format() {
    return Writer::new;
  }

  @Override
  public void append(Path folder, long rules) throws IOException {
    try (var in =
        new DataInputStream(
            new BufferedInputStream(Files.newInputStream(folder.resolve(FILE)), BUFFER))) {
      Unpacker packed = new Unpacker();
      for (long left = rules; left > 0; ) {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        List<Rule> side = unpack(packed.reset(bytes, 0, bytes.length));
        left -= side.size();
        sink.accept(side);
      }
    }
  }

  private static List<Rule> unpack(Unpacker in) {
    int[] source = RulePacking.source(in);
    int[] plainLabels = RulePacking.plainLabels(source);
    List<Rule> side = new ArrayList<>();
    while (in.hasMore()) {
      side.add(RulePacking.scored(in, source, plainLabels));
    }
    return side;
  }

  private static final class Writer implements RuleStore.Writer {
    private final DataOutputStream out;
    private final Packer packed = new Packer();

    Writer(Path folder) throws IOException {
      out =
          new DataOutputStream(
              new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE)), BUFFER));
    }

    @Override
    public void begin(TableSchema schema) {}

    @Override
    public void accept(List<Rule> rules) throws IOException {
      packed.clear();
      RulePacking.source(packed, rules.get(0).source(), rules.get(0).source().length);
      packed.number(0);
      rules.forEach(rule -> RulePacking.scored(packed, rule));
      out.writeInt(packed.size());
      out.write(packed.array(), 0, packed.size());
    }

    @Override
    public void commit() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
