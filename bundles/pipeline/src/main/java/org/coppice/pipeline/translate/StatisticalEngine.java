package org.coppice.pipeline.translate;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Engine;
import org.coppice.core.artefact.WeightSets;
import org.coppice.pipeline.folder.Defaults;
import org.coppice.pipeline.folder.SpaceCodec;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Translates with a model's rule table, language models and decoder. */
@Component(property = Services.NAME + "=" + Defaults.ENGINE)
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
        description =
            "A longer sentence is cut into pieces of at most this many tokens, from 1 to 1000",
        min = "1",
        max = "1000")
    int maxLength() default 200;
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
    Model model = view.model();
    Weights weights = WeightSets.read(view, config.weights(), model.features());
    SentenceDecoder decoder =
        new SentenceDecoder(model, weights, view.search(model, weights, settings), view.standIns());
    TextCodec source = config.tokenized() ? new SpaceCodec() : view.sourceCodec();
    TextCodec target = config.tokenized() ? source : view.targetCodec();
    return new LineTranslator(decoder, source, target, config.maxLength());
  }
}
