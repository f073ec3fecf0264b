package org.coppice.osgi.exam;

import static org.coppice.osgi.exam.Witness.BATCH;
import static org.coppice.osgi.exam.Witness.BATCHES_BEFORE_CHANGE;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import javax.inject.Inject;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.osgi.exam.Witness.Lesson;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Each test changes a job in mid-epoch, and compares it with a job that was left alone. */
@RunWith(PaxExam.class)
public class LearnerSwapIT extends InFramework {
  private static final int FINISHED = BATCHES_BEFORE_CHANGE * BATCH;

  @Inject Models models;

  private record Run(Job job, Witness witness) {
    List<Lesson> finish() throws InterruptedException {
      witness.released.complete(null);
      job.await();
      return witness.lessons;
    }
  }

  @Test
  public void theExampleLearnerTakesOverWithNoPairSkippedOrRepeated() throws Exception {
    List<Lesson> undisturbed = start("sgd").finish();

    Run run = start("sgd");
    deploy(root().resolve("distribution/examples/learner/target/clipped-learner.jar"));
    run.job.swap("learner", List.of("clipped"));
    List<Lesson> lessons = run.finish();

    assertEquals(PAIRS, Set.copyOf(column(lessons, Lesson::pair)).size());
    assertEquals(column(undisturbed, Lesson::pair), column(lessons, Lesson::pair));
    List<String> learners = column(lessons, Lesson::learner);
    int change = learners.indexOf("clipped-learner");
    assertTrue("at " + change, change == FINISHED || change == FINISHED + BATCH);
    assertEquals(Set.of("org.coppice.learner.sgd"), Set.copyOf(learners.subList(0, change)));
    assertEquals(Set.of("clipped-learner"), Set.copyOf(learners.subList(change, PAIRS)));
    // Its first batch meets the weights that the old learner left; then its own steps show.
    List<Double> expected = column(undisturbed, Lesson::loss);
    List<Double> losses = column(lessons, Lesson::loss);
    assertEquals(expected.subList(0, change + BATCH), losses.subList(0, change + BATCH));
    assertNotEquals(expected, losses);
    assertEquals("nothing is prepared again", 1, run.witness.preparations.get());
    assertRecorded(run, "from sgd to clipped", change + "/" + PAIRS);
  }

  @Test
  public void aJobWaitsForAnUninstalledLearnerAndLosesNoBatch() throws Exception {
    Bundle steady = deploy(folder().resolve("steady.jar"));
    List<Lesson> undisturbed = start("steady").finish();

    Run run = start("steady");
    undeploy(steady);
    run.witness.released.complete(null);
    await("the job to wait", () -> run.job.status().state() == Job.State.WAITING);
    assertTrue(run.job.status().detail(), run.job.status().detail().contains("steady"));
    deploy(folder().resolve("steady.jar"));

    assertSameButForOneBatch(undisturbed, run.finish());
    assertRecorded(run, "steady", "/" + PAIRS);
  }

  @Test
  public void aThrowingLearnerStopsTheJobAtItsLastGoodState() throws Exception {
    deploy(folder().resolve("steady.jar"));
    List<Lesson> undisturbed = start("steady").finish();

    Run run = start("steady");
    Bundle faulty = deploy(folder().resolve("faulty.jar"));
    run.witness.released.complete(null);
    await("the job to fail", () -> run.job.status().state() == Job.State.FAILED);
    assertTrue(run.job.status().detail(), run.job.status().detail().contains("a fault in the"));
    assertTrue(column(run.witness.lessons, Lesson::learner).contains("faulty"));
    undeploy(faulty);
    run.job.resume();

    assertSameButForOneBatch(undisturbed, run.finish());
  }

  @Test
  public void anUpdatedJarTakesOverFromTheSameWeights() throws Exception {
    Bundle steady = deploy(folder().resolve("steady.jar"));
    List<Lesson> undisturbed = start("steady").finish();

    Run run = start("steady");
    steady.update();
    refresh(steady);

    assertSameButForOneBatch(undisturbed, run.finish());
    assertRecorded(run, "learner is now steady", "/" + PAIRS);
  }

  @Test
  public void operatorsAreSwappedWhileTheJobIsPaused() throws Exception {
    Run run = start("sgd");
    run.job.pause();
    run.witness.released.complete(null);
    await("the job to pause", () -> run.job.status().state() == Job.State.PAUSED);
    run.job.swap("forest-operator", List.of("lexicalize"));
    run.job.resume();

    assertEquals(PAIRS, run.finish().size());
    assertEquals(1, run.witness.operators.get());
    assertRecorded(run, "to lexicalize", "/" + PAIRS);
  }

  /** Starts an epoch, and returns while the witness holds it in the middle. */
  private Run start(String learner) throws Exception {
    Witness witness = new Witness(service(ForestGenerator.class, "(name=neighbours)"));
    String name = "witness-" + UUID.randomUUID();
    ServiceRegistration<ForestGenerator> registration =
        context.registerService(
            ForestGenerator.class,
            witness,
            FrameworkUtil.asDictionary(Map.of(Services.NAME, name)));
    afterwards(registration::unregister);
    Settings settings =
        Settings.NONE
            .with("use", learner)
            .with("forest", name)
            .with("objective", "likelihood")
            .with("operators", "lexicalize,generalize")
            .with("features", "word-context")
            .with("epochs", 1)
            .with("batch", BATCH)
            .with("folds", 1)
            .with("scale", 1)
            // These gradients are small. Rounded, they would leave it to chance whether a step
            // shows.
            .with("grain", 0)
            .with("tuner", "none")
            .with("choose-epoch", false);
    // A given rate spares the trials that would calibrate it, which are no lessons.
    Step step = Step.of("learn", learner.equals("sgd") ? settings.with("rate", 0.1) : settings);
    TrainingRequest request =
        TrainingRequest.of(model(), new Pipeline("learn", List.of(step))).extend().build();
    Job job = training.start(request, Progress.SILENT);
    afterwards(() -> witness.released.complete(null));
    await("mid-epoch", () -> witness.holding.isDone() || job.status().state().hasEnded());
    assertEquals(job.status().toString(), Job.State.RUNNING, job.status().state());
    return new Run(job, witness);
  }

  /** The unfinished batch may be done again, but then from the weights that it had before. */
  private static void assertSameButForOneBatch(List<Lesson> expected, List<Lesson> lessons) {
    assertEquals(PAIRS, expected.size());
    assertTrue(lessons.size() + " lessons", lessons.size() <= PAIRS + BATCH);
    Map<String, Lesson> latest = new LinkedHashMap<>();
    lessons.forEach(lesson -> latest.put(lesson.pair(), lesson));
    assertEquals(expected, List.copyOf(latest.values()));
  }

  private void assertRecorded(Run run, String message, String position) throws IOException {
    try (ModelSnapshot model = models.open(run.job.request().model())) {
      List<StageRecord.Event> events = model.history().get(model.history().size() - 1).events();
      assertTrue(
          events.toString(),
          events.stream()
              .anyMatch(e -> e.message().contains(message) && e.position().endsWith(position)));
    }
  }

  private static <T> List<T> column(List<Lesson> lessons, Function<Lesson, T> part) {
    return lessons.stream().map(part).toList();
  }
}
