package org.coppice.web.served;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.translate.Translators;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.Deadline;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Refusal;
import org.coppice.web.monitor.Metrics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the caller hears must be what became of the model. */
@Timeout(120)
class CorrectorTest {
  private final Deadline deadline = new Deadline(1);
  private final BoundedExecutor writer = new BoundedExecutor("test", 1, 1);
  private volatile boolean committed;

  @AfterEach
  void endTheThread() {
    writer.close();
  }

  @Test
  void oneThatRunsOutOfTimeIsRefusedAndNotCommitted() throws IOException {
    assertThatThrownBy(() -> add(/* cancellable= */ true))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(503));
    assertThat(writer.run(new Deadline(100), () -> committed)).isFalse();
  }

  @Test
  void oneThatIsPastItsLastStepIsAcknowledgedThoughLate() throws IOException {
    assertThat(add(/* cancellable= */ false).added()).isOne();
    assertThat(committed).isTrue();
  }

  private Corrector.Added add(boolean cancellable) throws IOException {
    Corrections slow =
        stub(
            Corrections.class,
            (self, method, arguments) -> {
              while (!deadline.hasPassed()) {
                Thread.sleep(100);
              }
              if (cancellable) {
                ((Work) arguments[2]).progress().start("saving", 1).advance(0);
              }
              committed = true;
              return 1;
            });
    Platform platform =
        new Platform(
            null,
            stub(Translators.class, (self, open, arguments) -> null),
            slow,
            null,
            null,
            null,
            null);
    ServedModel model =
        new ServedModel(
            "m", Path.of("m"), Settings.NONE, TextTraits.UNKNOWN, platform, new Metrics());
    ServerContext server =
        new ServerContext(
            platform,
            null,
            new Limits(99, 9, 99, 9, 1, null),
            writer,
            writer,
            1,
            1,
            Progress.SILENT);
    return new Corrector(server, model, deadline).add(List.of(new TextPair("a", "b")));
  }

  private static <T> T stub(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
