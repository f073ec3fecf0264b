package org.coppice.neural;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.neural.network.JavaMultiplier;
import org.coppice.neural.network.Shape;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Trains a Transformer, and adds its features to the model. A later tuning gives them weights. */
@Component(property = Services.NAME + "=" + NeuralFeatures.NAME)
@Designate(ocd = NeuralStage.Config.class)
public final class NeuralStage implements Stage {
  private static final String AUTO = "auto";
  private static final String PREFERRED = "openblas";

  @ObjectClassDefinition(name = "Neural stage")
  public @interface Config {
    @AttributeDefinition(description = "The passes over the corpus", min = "1")
    int epochs() default 26;

    @AttributeDefinition(
        description =
            "Training ends after this many batches, each of about 2,000 subwords a side, however large the corpus is",
        min = "1")
    int maxSteps() default 16_000;

    @AttributeDefinition(
        description = "The units of each layer, a multiple of 32",
        min = "32",
        max = "2048")
    int width() default 128;

    @AttributeDefinition(description = "The layers that read", min = "1", max = "24")
    int encoderLayers() default 3;

    @AttributeDefinition(description = "The layers that predict", min = "1", max = "24")
    int decoderLayers() default 2;

    @AttributeDefinition(
        description = "The most subwords beyond single characters, for both languages together",
        min = "0")
    int merges() default 5000;

    @AttributeDefinition(description = "The highest learning rate", min = "0", max = "1")
    double rate() default 0.006;

    @AttributeDefinition(
        description = "The share of units that each step leaves out",
        min = "0",
        max = "0.9")
    double dropout() default 0.2;

    @AttributeDefinition(
        description =
            "What the network predicts. A model can have one of each, and left-to-right also steers the search")
    Direction direction() default Direction.LEFT_TO_RIGHT;

    @AttributeDefinition(
        description =
            "The matrix library that trains it; auto is openblas where that runs, and else java")
    String matrixLibrary() default AUTO;
  }

  private final Services services;

  @Activate
  public NeuralStage(@Reference Services services) {
    this.services = services;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    Config config = settings.as(Config.class);
    if (config.width() % Shape.WIDTH_STEP != 0) {
      throw new UsageException("the setting width must be a multiple of " + Shape.WIDTH_STEP);
    }
    StagePlan plan = new StagePlan().needsCorpus().reads(Artefact.DEV).makes(artefact(config));
    return config.matrixLibrary().equals(AUTO)
        ? plan
        : plan.uses(MatrixLibrary.class, config.matrixLibrary());
  }

  @Override
  public void run(StageContext context) throws IOException {
    Config config = context.settings().as(Config.class);
    boolean chosen = !config.matrixLibrary().equals(AUTO);
    if (chosen || preferredRuns(context)) {
      try (Lease<MatrixLibrary> library =
          chosen
              ? context.lease(MatrixLibrary.class)
              : services.lease(MatrixLibrary.class, PREFERRED)) {
        train(context, config, library.get());
      }
    } else {
      train(context, config, JavaMultiplier::new);
    }
  }

  private boolean preferredRuns(StageContext context) {
    if (!services.names(MatrixLibrary.class).contains(PREFERRED)) {
      return false;
    }
    try (Lease<MatrixLibrary> library = services.lease(MatrixLibrary.class, PREFERRED)) {
      library.get().multiplier();
      return true;
    } catch (CoppiceException e) {
      context.work().progress().info(e.getMessage() + "; training in plain Java");
      return false;
    }
  }

  private static void train(StageContext context, Config config, MatrixLibrary library)
      throws IOException {
    DevSet dev =
        context.find(Artefact.DEV).isPresent() ? context.dev() : new DevSet(List.of(), List.of());
    new NeuralTraining(config, library, context.work())
        .train(context.corpus(), dev, context.checkpoints().resolve("network.bin"))
        .write(context.create(new Artefact(artefact(config), NeuralFeatures.NAME, Settings.NONE)));
  }

  private static String artefact(Config config) {
    return Artefact.member(Artefact.FEATURE, config.direction().featureName());
  }
}
