package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.text.TextCodec;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.confidence.ConfidenceFeatures;
import org.coppice.core.confidence.ConfidenceModel;
import org.coppice.core.confidence.EditSimilarity;
import org.coppice.core.text.WordList;
import org.coppice.model.folder.CorpusFiles;
import org.osgi.service.component.annotations.Component;

/** Translates the dev set, and learns from its references how much editing a translation needs. */
@Component(property = Services.NAME + "=confidence")
public final class ConfidenceStage implements Stage {
  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan()
        .needs(Artefact.DEV)
        .needsModel()
        .reads(Artefact.TARGET_TOKENIZER)
        .makes(ConfidenceModel.ARTEFACT);
  }

  @Override
  public void run(StageContext context) throws IOException {
    Progress progress = context.work().progress();
    Path folder = context.create(Artefact.named(ConfidenceModel.ARTEFACT));
    if (context.dev().size() < ConfidenceModel.FEWEST_EXAMPLES) {
      progress.info(
          "with fewer than %d dev pairs, the model gives no confidence"
              .formatted(ConfidenceModel.FEWEST_EXAMPLES));
      return;
    }
    // The distance is in characters, so the words that the model lacks need their spelling too.
    WordList words = new WordList(context.vocabulary());
    DevSet dev = CorpusFiles.readDev(context.folder(Artefact.DEV), words, context.standIns());
    Model model = context.model(WeightSets.DEFAULT);
    Search search =
        context.search(
            model, WeightSets.read(context, WeightSets.DEFAULT, model.features()), Settings.NONE);
    TextCodec codec = context.targetCodec();
    Function<int[], String> text = sentence -> codec.detokenize(words.words(sentence), "");
    List<ConfidenceModel.Example> examples;
    try (Workers workers = new Workers(context.work().threads());
        Progress.Task task = progress.start("estimating", dev.size())) {
      examples =
          workers.map(
              dev.size(),
              i -> {
                task.advance(1);
                int[] source = dev.sources().get(i);
                Hypothesis best = search.decode(Query.best(source)).get(0);
                String translation = text.apply(best.words());
                return new ConfidenceModel.Example(
                    ConfidenceFeatures.of(best, source.length),
                    dev.references().get(i).stream()
                        .mapToDouble(
                            reference -> EditSimilarity.of(translation, text.apply(reference)))
                        .max()
                        .orElseThrow());
              });
    }
    ConfidenceModel.fit(model.features().denseNames(), examples).write(folder);
    progress.count("dev pairs", examples.size());
  }
}
