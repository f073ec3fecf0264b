package org.coppice.joint.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.core.concurrent.Workers;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Trains the networks, and adds their features to the model. A later tuning gives them weights. */
@Component(property = Services.NAME + "=" + JointFeatures.NAME)
@Designate(ocd = JointModelStage.Config.class)
public final class JointModelStage implements Stage {
  private static final String ARTEFACT = Artefact.member(Artefact.FEATURE, JointFeatures.NAME);

  /** The settings. */
  @ObjectClassDefinition(name = "Joint model stage")
  public @interface Config {
    /** The hidden layer's size. */
    @AttributeDefinition(
        description = "The units of the hidden layer, a multiple of 16",
        min = "16",
        max = "4096")
    int width() default 192;

    /** The passes. */
    @AttributeDefinition(description = "The passes over the corpus", min = "1")
    int epochs() default 4;

    /** The first rate. */
    @AttributeDefinition(description = "The learning rate at the start; it falls to 0", min = "0")
    double rate() default 0.05;

    /** The share dropped. */
    @AttributeDefinition(
        description = "The share of hidden units left out of each training step",
        min = "0",
        max = "0.9")
    double dropout() default 0.2;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    if (settings.as(Config.class).width() % 16 != 0) {
      throw new UsageException("the setting width must be a multiple of 16");
    }
    return new StagePlan().needsCorpus().makes(ARTEFACT);
  }

  @Override
  public void run(StageContext context) throws IOException {
    Config config = context.settings().as(Config.class);
    NetworkTrainer trainer =
        new NetworkTrainer(config.width(), config.epochs(), config.rate(), config.dropout());
    AlignedCorpus corpus = context.corpus();
    Work work = context.work();
    View[] views = View.values();
    List<Network> networks;
    try (Workers workers = new Workers(work.threads());
        Progress.Task task =
            work.progress()
                .start(
                    "training networks", (long) views.length * config.epochs() * corpus.size())) {
      networks =
          workers.map(
              views.length,
              i -> trainer.train(views[i], corpus, work.seed() * views.length + i, task));
    }
    Path folder = context.create(new Artefact(ARTEFACT, JointFeatures.NAME, Settings.NONE));
    for (int i = 0; i < views.length; i++) {
      networks.get(i).write(JointFeatures.file(folder, views[i]));
    }
    work.progress().count("networks", views.length);
  }
}
