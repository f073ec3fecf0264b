package org.coppice.forest.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Model;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.text.Vocabulary;

/**
 * Estimates each language model again for each fold of the corpus, without that fold. The model's
 * own have seen every reference, so under them the references would seldom lose.
 */
final class HeldOutModels {
  private static final int LEAST_PAIRS = 2;

  private HeldOutModels() {}

  /** The target models of each fold. */
  static List<List<TargetModel>> of(StageContext context, Model model, Bitext text, int folds)
      throws IOException {
    if (folds == 1 || text.size() < LEAST_PAIRS * folds) {
      return List.of(model.targetModels());
    }
    List<List<TargetModel>> models = new ArrayList<>();
    try (Progress.Task task = context.work().progress().start("held-out language models", folds)) {
      for (int fold = 0; fold < folds; fold++) {
        List<TargetModel> ofFold = new ArrayList<>();
        Sentences others = without(text.target(), fold, folds);
        for (Artefact lm : context.family(Artefact.LM)) {
          ofFold.add(estimate(context, lm, others, text.vocabulary()));
        }
        models.add(ofFold);
        task.advance(1);
      }
    }
    return models;
  }

  static Sentences without(Sentences text, int fold, int folds) {
    return Sentences.of(
        IntStream.range(0, text.size())
            .filter(pair -> TrainingData.fold(pair, folds) != fold)
            .mapToObj(text::get)
            .toList());
  }

  private static TargetModel estimate(
      StageContext context, Artefact lm, Sentences text, Vocabulary vocabulary) throws IOException {
    Work work = context.work();
    Path folder = Files.createTempDirectory(work.scratch(), "fold");
    try (Binding<LanguageModel> service = context.lease(LanguageModel.class, lm.service())) {
      service
          .get()
          .train(
              text,
              vocabulary,
              folder,
              lm.settings(),
              new Work(work.threads(), work.seed(), work.scratch(), Progress.SILENT));
      return service.get().open(folder, vocabulary);
    }
  }
}
