package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.RowSpool;
import org.coppice.core.text.WordList;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Estimates a model of the target language. Its feature is named after the step. */
@Component(name = "org.coppice.pipeline.stages.LmStage", property = Services.NAME + "=lm")
@Designate(ocd = LmStage.Config.class)
public final class LmStage implements Stage {
  @ObjectClassDefinition(name = "Language model stage")
  public @interface Config {
    @AttributeDefinition(description = "The kind of language model")
    String use() default "kneser-ney";

    @AttributeDefinition(
        description =
            "What to learn from: all text, the corpus's target side, or the --monolingual files")
    Text text() default Text.ALL;
  }

  /** What a model learns from. */
  public enum Text {
    /** The target side and any monolingual files. */
    ALL,
    /** The target side alone. */
    CORPUS,
    /** The monolingual files alone. */
    MONOLINGUAL
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    Config config = settings.as(Config.class);
    StagePlan plan =
        new StagePlan()
            .needs(Artefact.CORPUS, Artefact.VOCABULARY)
            .uses(LanguageModel.class, config.use())
            .makes(Artefact.LM);
    if (config.text() == Text.MONOLINGUAL) {
      plan.needsFiles(MonolingualText.FILES);
    }
    if (config.text() != Text.CORPUS) {
      plan.readsFiles(MonolingualText.FILES);
      if (files.contains(MonolingualText.FILES)) {
        plan.reads(Artefact.TARGET_TOKENIZER, TextLayer.ARTEFACT, Artefact.DEV);
      }
    }
    return plan;
  }

  @Override
  public void run(StageContext context) throws IOException {
    WordList words = new WordList(context.vocabulary());
    Sentences text = text(context, words);
    try (Binding<LanguageModel> lm = context.lease(LanguageModel.class)) {
      Path folder = context.create(lm.artefact(Artefact.member(Artefact.LM, context.id())));
      lm.get().train(text, words, folder, lm.settings(), context.work());
    }
  }

  /** The text stays on disk, since it may be far larger than the heap. */
  private static Sentences text(StageContext context, WordList words) throws IOException {
    Text choice = context.settings().as(Config.class).text();
    Sentences target = context.bitext().target();
    if (choice == Text.CORPUS || context.files(MonolingualText.FILES).isEmpty()) {
      return target;
    }
    try (RowSpool text = new RowSpool(context.work().scratch())) {
      for (int pair = 0; choice == Text.ALL && pair < target.size(); pair++) {
        text.add(target.get(pair));
      }
      MonolingualText.read(context, words, text);
      return text.rows();
    }
  }
}
