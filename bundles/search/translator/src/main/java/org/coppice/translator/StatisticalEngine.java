package org.coppice.translator;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.decode.Decoder;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Engine;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.confidence.ConfidenceModel;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.text.Fidelity;
import org.coppice.memory.GlossaryFile;
import org.coppice.model.folder.Defaults;
import org.coppice.model.folder.SpaceCodec;
import org.coppice.registry.MissingServiceException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Translates with a model's rule table, language models and decoder. */
@Component(
    name = "org.coppice.pipeline.translate.StatisticalEngine",
    property = Services.NAME + "=" + Defaults.ENGINE)
@Designate(ocd = StatisticalEngine.Config.class)
public final class StatisticalEngine implements Engine {
  /** The settings. */
  @ObjectClassDefinition(name = "Statistical engine")
  public @interface Config {
    /** The weight set. */
    @AttributeDefinition(description = "The weight set")
    String weights() default WeightSets.DEFAULT;

    /** The decoder. */
    @AttributeDefinition(description = "The decoder; if empty, the model's")
    String decoder() default "";

    /** Whether the model's tokenizers are left out. */
    @AttributeDefinition(
        description = "Take and give tokens between spaces, as a tokenised model does")
    boolean tokenized() default false;

    /** The longest piece. */
    @AttributeDefinition(
        description = "A longer sentence is cut into pieces of at most this many tokens",
        min = "1",
        max = "1000")
    int maxLength() default 200;

    /** Whether paragraphs are split. */
    @AttributeDefinition(
        description = "Translate the sentences of a line one by one, unless it is tokenised")
    boolean splitSentences() default true;

    /** Whether the training pairs are looked up. */
    @AttributeDefinition(
        description =
            "Give a training pair's source its own translation; auto is true unless the model is tokenised")
    ExactMatch exactMatch() default ExactMatch.AUTO;

    /** Whether close matches are used. */
    @AttributeDefinition(
        description = "Repair close matches from the memory, if the model was tuned for that")
    boolean repair() default true;

    @AttributeDefinition(
        description =
            "Use the features of whole translations, such as a neural model's; false is faster")
    boolean rescoring() default true;

    /** What must survive. */
    @AttributeDefinition(
        description =
            "Which of the placeholders, tags, URLs and numbers of untokenised text must come out as they went in")
    Protect protect() default Protect.ALL;

    /** The glossary. */
    @AttributeDefinition(description = "A file of terms and the translations that they must get")
    String glossary() default "";

    /** Its encoding. */
    @AttributeDefinition(description = "The glossary's character set, if it is not UTF-8")
    String glossaryEncoding() default "";

    @AttributeDefinition(
        description = "A file of what is not to be translated: on each line a term, or a /pattern/")
    String doNotTranslate() default "";

    @AttributeDefinition(description = "Write numbers in the format of the target language")
    boolean localizeNumbers() default false;

    @AttributeDefinition(
        description = "How hard a model of lifted text tries to lose no word; 0 is as tuned",
        min = "0")
    double completeness() default 1;
  }

  /** Whether exact matches are used. */
  public enum ExactMatch {
    AUTO,
    TRUE,
    FALSE
  }

  /** Which placeables are protected. */
  public enum Protect {
    ALL,
    ALL_BUT_NUMBERS,
    NONE
  }

  private final Services services;

  /** An engine that finds a glossary's format among these services. */
  @Activate
  public StatisticalEngine(@Reference Services services) {
    this.services = services;
  }

  @Override
  public Map<Class<?>, List<String>> services(ModelView model, Settings settings) {
    String decoder = settings.as(Config.class).decoder();
    return Map.of(
        Decoder.class, List.of(decoder.isEmpty() ? Defaults.decoder(model).service() : decoder));
  }

  @Override
  public Session open(ModelView view, Settings settings) throws IOException {
    Config config = settings.as(Config.class);
    Model whole = modelFor(view, config.weights());
    Model model = config.rescoring() ? whole : withoutRescoring(whole);
    Weights weights =
        Completeness.favour(
            WeightSets.read(view, config.weights(), model.features()),
            model,
            config.completeness());
    SentenceDecoder decoder =
        new SentenceDecoder(
            model,
            weights,
            view.search(model, weights, settings),
            view.standIns(),
            ConfidenceModel.find(view, model.features()));
    TextCodec source = config.tokenized() ? new SpaceCodec() : view.sourceCodec();
    TextCodec target = config.tokenized() ? source : view.targetCodec();
    boolean tokenized = config.tokenized() || view.text().tokenized();
    TextLayer layer = layer(view, config, tokenized);
    SentenceTranslator machine =
        new SentenceTranslator(
            decoder,
            source,
            target,
            protection(tokenized ? Protect.NONE : config.protect()),
            config.maxLength(),
            layer.compounds());
    Finder finder = new Finders(view, config, layer).open(machine, terms(view.text(), config));
    return new MessageTranslator(layer, finder, decoder, source, target, config.splitSentences());
  }

  private static TextLayer layer(ModelView view, Config config, boolean tokenized)
      throws IOException {
    if (tokenized) {
      if (config.localizeNumbers() || !config.doNotTranslate().isEmpty()) {
        throw new UsageException(
            "do-not-translate and localize-numbers need untokenised text; leave them out");
      }
      return TextLayer.NONE;
    }
    TextLayer layer = TextLayer.of(view);
    if (!config.doNotTranslate().isEmpty()) {
      layer = layer.keeping(DoNotTranslate.read(Path.of(config.doNotTranslate())));
    }
    TextTraits text = view.text();
    if (config.localizeNumbers()
        && List.of(text.sourceLanguage(), text.targetLanguage())
            .contains(TextTraits.UNDETERMINED)) {
      throw new UsageException(
          "localize-numbers needs the model's languages; train it with --source-lang and --target-lang");
    }
    return config.localizeNumbers() ? layer.localizingNumbers() : layer;
  }

  private static Model withoutRescoring(Model model) {
    return model.features() instanceof FeatureSet features
        ? new Model(
            model.vocabulary(), model.table(), model.targetModels(), features.withoutRescoring())
        : model;
  }

  private static Model modelFor(ModelView view, String weights) throws IOException {
    try {
      return view.model(weights);
    } catch (MissingServiceException e) {
      if (e.kind() != FeatureFunction.class) {
        throw e;
      }
      throw new MissingServiceException(
          e.kind(),
          e.name(),
          "the weights '%s' need the feature-function '%s', which is not installed; deploy its plug-in, or use other weights (`coppice weights` lists them)"
              .formatted(weights, e.name()));
    }
  }

  private GlossaryFile terms(TextTraits text, Config config) throws IOException {
    if (config.glossary().isEmpty()) {
      return GlossaryFile.NONE;
    }
    CorpusSource file;
    try {
      file =
          new CorpusSource(
              Path.of(config.glossary()),
              null,
              TextTraits.named(text.sourceLanguage()),
              TextTraits.named(text.targetLanguage()),
              config.glossaryEncoding().isEmpty()
                  ? null
                  : Charset.forName(config.glossaryEncoding()));
    } catch (IllegalArgumentException e) {
      throw new UsageException("glossary or glossary-encoding is not valid: " + e.getMessage());
    }
    return GlossaryFile.read(services, file);
  }

  private static Optional<Function<String, Fidelity>> protection(Protect protect) {
    return switch (protect) {
      case ALL -> Optional.of(Fidelity::toEverythingIn);
      case ALL_BUT_NUMBERS -> Optional.of(Fidelity::toAllButNumbersIn);
      case NONE -> Optional.empty();
    };
  }
}
