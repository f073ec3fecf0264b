package org.coppice.forest.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.model.Model;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes one pair's forest by the same means as the learn stage. */
@Component(property = Services.NAME + "=forest")
public final class PairViewer implements ForestViewer {
  private final Services services;

  /** A viewer that finds its generator and operators among these services. */
  @Activate
  public PairViewer(@Reference Services services) {
    this.services = services;
  }

  @Override
  public View view(ModelView view, int pair, String weightSet, Settings given, int limit, Work work)
      throws IOException {
    LearnSettings settings = given.as(LearnSettings.class);
    Model model = view.model();
    AlignedCorpus corpus = view.corpus();
    WeightVector weights = WeightSets.read(view, weightSet, model.features());
    TrainingRules rules =
        new TrainingRules(
            model,
            weights,
            corpus,
            settings.rivals(),
            settings.leaveOneOut(),
            TablePruning.of(view),
            work.progress());
    TrainingData data =
        TrainingData.ofCorpus(
            model, id -> true, corpus, List.of(model.targetModels()), rules, settings.grain());
    List<Lease<?>> leases = new ArrayList<>();
    try (Workers workers = new Workers(1)) {
      TrainingExamples examples = new TrainingExamples(data, new int[] {pair}, workers);
      if (examples
              .parse(weights, TrainerSetup.parsing(settings), false, Progress.SILENT)
              .unreachable()
          > 0) {
        throw new CoppiceException(
            "the table's rules cannot derive this pair, so training skips it");
      }
      ForestGenerator.Session generator = generator(view, given, leases);
      Forest forest = examples.generate(new int[] {0}, 0, 1, generator, weights)[0].forest();
      return new View(forest.size(), forest.references(), forest.loss(), forest.best(limit));
    } finally {
      leases.forEach(Lease::close);
    }
  }

  private ForestGenerator.Session generator(ModelView view, Settings given, List<Lease<?>> leases) {
    LearnSettings settings = given.as(LearnSettings.class);
    Artefact decoder =
        view.find(Artefact.DECODER).orElse(new Artefact(Artefact.DECODER, "chart", Settings.NONE));
    List<ForestOperator> operators =
        Arrays.stream(settings.operators())
            .map(name -> lease(ForestOperator.class, name, leases))
            .toList();
    return lease(ForestGenerator.class, settings.forest(), leases)
        .prepare(
            operators,
            lease(Decoder.class, decoder.service(), leases),
            decoder.settings().with(given));
  }

  private <S> S lease(Class<S> kind, String name, List<Lease<?>> leases) {
    Lease<S> lease = services.lease(kind, name);
    leases.add(lease);
    return lease.get();
  }
}
