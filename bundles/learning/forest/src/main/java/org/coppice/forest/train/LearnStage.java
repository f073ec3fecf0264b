package org.coppice.forest.train;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongPredicate;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.learn.CorpusTemplate;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.tune.Tuner;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Forest training (Xiao, Liu, Liu and Lin 2011) as a stage. It adds sparse templates to a model,
 * learns their weights, and saves them unless the dev set prefers the weights it started from.
 */
@Component(property = Services.NAME + "=learn")
@Designate(ocd = LearnSettings.class)
public final class LearnStage implements Stage {
  private static final String NO_TUNER = "none";

  @Override
  public StagePlan plan(Settings given, Set<String> files) {
    LearnSettings settings = given.as(LearnSettings.class);
    if (settings.features().length == 0) {
      throw new UsageException(
          "the setting features needs at least one template, such as word-context");
    }
    StagePlan plan =
        new StagePlan()
            .needsModel()
            .needsCorpus()
            .needs(Artefact.DEV)
            .makes(Artefact.member(Artefact.WEIGHTS, settings.saveAs()))
            .uses(Learner.class, settings.use())
            .uses(ForestGenerator.class, settings.forest())
            .uses(ForestOperator.class, settings.operators())
            .uses(FeatureFunction.class, settings.features());
    for (String template : settings.features()) {
      plan.makes(Artefact.member(Artefact.FEATURE, template));
    }
    return settings.tuner().equals(NO_TUNER) ? plan : plan.uses(Tuner.class, settings.tuner());
  }

  @Override
  public void run(StageContext context) throws IOException {
    LearnSettings settings = context.settings().as(LearnSettings.class);
    Model model = withTemplates(context, List.of(settings.features()));
    WeightVector tuned = startingWeights(context, settings, model.features());
    Work work = context.work();
    try (Workers workers = new Workers(work.threads())) {
      Settings beam =
          settings.beam() == 0 ? Settings.NONE : Settings.NONE.with("beam", settings.beam());
      DevEvaluator evaluator =
          new DevEvaluator(
              context.dev(),
              weights -> context.search(model, weights, beam),
              workers,
              work.progress());
      ForestTraining.Choice learned = learn(context, model, tuned, evaluator, workers);
      WeightVector weights =
          evaluator.hasSentences()
              ? better(
                  tuned, retuned(context, evaluator, model, learned), model, evaluator, context)
              : learned.weights();
      work.progress().count("sparse features", weights.sparseCount());
      WeightSets.write(context, settings.saveAs(), model.features(), weights);
    }
  }

  /** Learns on shards whose weights are mixed, or else on all the pairs in one sequence. */
  private static ForestTraining.Choice learn(
      StageContext context,
      Model model,
      WeightVector tuned,
      DevEvaluator evaluator,
      Workers workers)
      throws IOException {
    LearnSettings settings = context.settings().as(LearnSettings.class);
    ParameterMixing mixing = new ParameterMixing(context, settings, model.features(), evaluator);
    if (mixing.shards() > 1) {
      return mixing.run(tuned.denseWeights());
    }
    TrainingData data = trainingData(context, settings, model, tuned);
    TrainingExamples examples = new TrainingExamples(data, choosePairs(context, settings), workers);
    ForestTraining training =
        new ForestTraining(
            settings,
            model.features(),
            evaluator,
            new LeasedPlugins(context),
            context.work(),
            context.checkpoints());
    return training.run(examples, tuned.denseWeights());
  }

  private static Model withTemplates(StageContext context, List<String> templates)
      throws IOException {
    for (String name : templates) {
      String artefact = Artefact.member(Artefact.FEATURE, name);
      if (context.find(artefact).isEmpty()) {
        try (Binding<FeatureFunction> template = context.lease(FeatureFunction.class, name)) {
          if (template.get() instanceof CorpusTemplate corpusTemplate) {
            corpusTemplate.study(
                context.bitext(),
                context.create(template.artefact(artefact)),
                template.settings(),
                context.work());
          } else {
            context.declare(template.artefact(artefact));
          }
        }
      }
    }
    Model model = context.model();
    for (String name : templates) {
      if (!model.features().sparseNames().contains(name)) {
        throw new UsageException(
            name + " has no sparse features; name only sparse templates in the setting features");
      }
    }
    return model;
  }

  /**
   * The dense part of the set that the settings name. A model that was never tuned has no dense.
   */
  static WeightVector startingWeights(
      ModelView model, LearnSettings settings, FeatureSpace features) throws IOException {
    boolean isUntuned =
        settings.from().equals(WeightSets.DENSE)
            && !WeightSets.names(model).contains(WeightSets.DENSE);
    return WeightVector.of(
        WeightSets.read(model, isUntuned ? WeightSets.DEFAULT : settings.from(), features)
            .denseWeights());
  }

  /** The pairs to learn from, in a random order. */
  static int[] choosePairs(StageContext context, LearnSettings settings) throws IOException {
    return TrainerSetup.choose(
        allPairs(context, settings), settings.sample(), context.work().seed());
  }

  /** How many {@link #choosePairs} gives. */
  static int countPairs(StageContext context, LearnSettings settings) throws IOException {
    int all = allPairs(context, settings);
    return settings.sample() == 0 ? all : Math.min(all, settings.sample());
  }

  private static int allPairs(StageContext context, LearnSettings settings) throws IOException {
    return settings.pairs() == LearnSettings.Pairs.DEV
        ? context.dev().size()
        : context.bitext().size();
  }

  static TrainingData trainingData(
      StageContext context, LearnSettings settings, Model model, Weights tuned) throws IOException {
    Work work = context.work();
    LongPredicate learned =
        TrainingData.learned(
            model.features(), List.of(settings.features()), settings.denseRate() > 0);
    if (settings.pairs() == LearnSettings.Pairs.DEV) {
      return TrainingData.ofDev(model, learned, context.dev(), settings.grain());
    }
    AlignedCorpus corpus = context.corpus();
    try (Workers workers = new Workers(work.threads())) {
      return workers.both(
          () -> HeldOutModels.of(context, model, corpus.text(), settings.folds()),
          () ->
              new TrainingRules(
                  model,
                  tuned,
                  corpus,
                  settings.rivals(),
                  settings.leaveOneOut(),
                  TablePruning.of(context),
                  work.progress()),
          (folds, rules) ->
              TrainingData.ofCorpus(model, learned, corpus, folds, rules, settings.grain()));
    }
  }

  private static ForestTraining.Choice retuned(
      StageContext context, DevEvaluator evaluator, Model model, ForestTraining.Choice learned) {
    WeightVector weights = learned.weights();
    if (context.chosen(Tuner.class).isEmpty() || !weights.hasSparse()) {
      return learned;
    }
    try (Binding<Tuner> tuner = context.lease(Tuner.class)) {
      return evaluator.tune(
          model.features(),
          weights,
          task -> tuner.get().tune(task, tuner.settings(), context.work()));
    }
  }

  private static WeightVector better(
      WeightVector tuned,
      ForestTraining.Choice learned,
      Model model,
      DevEvaluator evaluator,
      StageContext context) {
    double after =
        Double.isNaN(learned.bleu())
            ? evaluator.bleu("learned weights", learned.weights())
            : learned.bleu();
    double before = evaluator.denseBleu(model.features(), tuned);
    context.work().progress().measure("dense dev BLEU", 1, before);
    context.work().progress().measure("learned dev BLEU", 1, after);
    FeatureSpace features = model.features();
    boolean usesTemplates =
        features.sparseNames().stream()
            .anyMatch(name -> learned.weights().dense(features.denseNames().indexOf(name)) != 0);
    if (after >= before && usesTemplates) {
      return learned.weights();
    }
    context.record(
        String.format(
            Locale.ROOT,
            "the dense weights stay: dev BLEU is %.2f with them, and %.2f with the learned ones",
            before,
            after));
    return tuned;
  }
}
