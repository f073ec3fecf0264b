package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StagePlan;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Stage} must do. It runs on a tokenised model of {@link ToyCorpus} that has
 * links, a dev set, a rule table and one feature, and sees only what its plan reads.
 */
public abstract class StageContract extends ServiceContract<Stage> {
  /** Writes the input files that the stage needs into an empty folder, and gives them by name. */
  protected Map<String, Path> files(Path folder) throws IOException {
    return Map.of();
  }

  /** Whether equal results are equal files. An index that stamps its files with an id has none. */
  protected boolean writesReproducibleFiles() {
    return true;
  }

  @Test
  void makesWhatItsPlanPromisesFromWhatItsPlanReads() throws IOException {
    Map<String, Path> files = files(emptyFolder());
    StagePlan plan = service().plan(settings(), files.keySet());
    try (ToyStageContext context = new ToyStageContext(services(), settings(), files, work(1))) {
      context.run(service());

      assertThat(context.made().stream().flatMap(made -> Stream.of(made.name(), made.family())))
          .isNotEmpty()
          .containsAll(plan.madeArtefacts());
      assertThat(services().openLeases()).as("leases left open").isZero();
    }
  }

  @Test
  void makesTheSameForAnyNumberOfThreads() throws IOException {
    assertThat(output(3)).isEqualTo(output(1));
  }

  @Test
  void letsACancellationThroughAndClosesItsLeases() throws IOException {
    AtomicBoolean wasCancelled = new AtomicBoolean();
    Progress cancelling =
        new Progress() {
          @Override
          public Task start(String label, long total) {
            return steps -> {
              wasCancelled.set(true);
              throw new CancellationException();
            };
          }
        };
    Work work = new Work(1, 1, emptyFolder(), cancelling);
    try (ToyStageContext context =
        new ToyStageContext(services(), settings(), files(emptyFolder()), work)) {
      Throwable thrown = catchThrowable(() -> context.run(service()));

      if (wasCancelled.get()) {
        assertThat(thrown).isInstanceOf(CancellationException.class);
      } else {
        assertThat(thrown).isNull();
      }
      assertThat(services().openLeases()).as("leases left open").isZero();
    }
  }

  /** Each artefact that the stage makes, and a hash of each of its files. */
  private List<String> output(int threads) throws IOException {
    List<String> output = new ArrayList<>();
    try (ToyStageContext context =
        new ToyStageContext(services(), settings(), files(emptyFolder()), work(threads))) {
      context.run(service());
      for (Artefact made : context.made()) {
        output.add(made.toString());
        if (context.hasFiles(made.name()) && writesReproducibleFiles()) {
          output.addAll(hashes(context.folder(made.name())));
        }
      }
    }
    return output;
  }
}
