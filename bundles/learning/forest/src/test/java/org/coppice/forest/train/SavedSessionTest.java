package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedSessionTest {
  private static final FileFormat FORMAT = FileFormat.ofAnySize("sample", 1);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1 << 16, 200_001})
  void aStateOfAnySizeSurvivesTwoCheckpoints(int size, @TempDir Path folder) throws IOException {
    byte[] state = new byte[size];
    new Random(size).nextBytes(state);
    byte[] restored = new byte[size];
    Learner.Session session =
        new Learner.Session() {
          @Override
          public void learn(Forest forest, Parameters weights) {}

          @Override
          public void save(DataOutput out) throws IOException {
            out.write(state);
          }

          @Override
          public void restore(DataInput in) throws IOException {
            in.readFully(restored);
            assertThatThrownBy(in::readByte).isInstanceOf(EOFException.class);
          }
        };

    FORMAT.write(folder.resolve("first"), out -> SavedSession.write(session, out));
    FORMAT.write(
        folder.resolve("second"),
        out -> {
          SavedSession.read(FORMAT.read(folder.resolve("first"))).writeTo(out);
          out.writeInt(42);
        });

    BinaryInput in = FORMAT.read(folder.resolve("second"));
    SavedSession.read(in).restore(session);
    assertThat(restored).isEqualTo(state);

    assertThat(in.readInt()).isEqualTo(42);
  }
}
