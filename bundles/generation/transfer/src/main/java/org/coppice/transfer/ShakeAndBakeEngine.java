package org.coppice.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.generation.GeneratorChain;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Translates with the grammars and the lexicon that {@link GrammarsStage} put in a model. */
@Component(property = Services.NAME + "=" + ShakeAndBakeEngine.NAME)
@Designate(ocd = ShakeAndBakeEngine.Config.class)
public final class ShakeAndBakeEngine implements Engine {
  static final String NAME = "shake-and-bake";

  @ObjectClassDefinition(name = "Shake-and-Bake engine")
  public @interface Config {
    @AttributeDefinition(description = "The bag generators, each tried if the one before it fails")
    String[] generators() default {"tncb", "chart"};

    @AttributeDefinition(description = "The reader of the grammars")
    String notation() default "fcfg";

    @AttributeDefinition(description = "The most parses of a sentence to transfer", min = "1")
    int maxParses() default 20;

    @AttributeDefinition(description = "The most target bags to try for a sentence", min = "1")
    int maxBags() default 50;

    @AttributeDefinition(description = "Take and give tokens between spaces")
    boolean tokenized() default false;
  }

  private final Services services;
  private final Catalogue catalogue;

  /** An engine that finds its generators among these services. */
  @Activate
  public ShakeAndBakeEngine(@Reference Services services, @Reference Catalogue catalogue) {
    this.services = services;
    this.catalogue = catalogue;
  }

  @Override
  public Map<Class<?>, List<String>> services(ModelView model, Settings settings) {
    return Map.of(BagGenerator.class, List.of(settings.as(Config.class).generators()));
  }

  @Override
  public Session open(ModelView model, Settings settings) throws IOException {
    LeasingSession session = new LeasingSession();
    try {
      session.translator = translator(model, settings, session);
      return session;
    } finally {
      if (session.translator == null) {
        session.close();
      }
    }
  }

  private RuleBasedTranslator translator(ModelView model, Settings settings, LeasingSession session)
      throws IOException {
    Config config = settings.as(Config.class);
    Path folder = model.folder(GrammarsStage.ENGINE);
    SignGrammars reader = session.lease(SignGrammars.class, config.notation());
    SignGrammar source = reader.read(folder.resolve(GrammarsStage.SOURCE), null, Progress.SILENT);
    SignGrammar target = reader.read(folder.resolve(GrammarsStage.TARGET), null, Progress.SILENT);
    var lexicon = BilingualLexicon.read(folder.resolve(GrammarsStage.LEXICON), null);
    List<GeneratorChain.Link> generators = new ArrayList<>();
    for (String name : config.generators()) {
      Settings own = catalogue.effective(BagGenerator.class, name, settings);
      generators.add(new GeneratorChain.Link(name, session.lease(BagGenerator.class, name), own));
    }
    Ranker ranker = null;
    Optional<Artefact> lm = model.find(GrammarsStage.RANKER);
    if (lm.isPresent()) {
      ranker =
          new Ranker(
              session.lease(LanguageModel.class, lm.get().service()),
              model.folder(GrammarsStage.RANKER));
    }
    var search =
        new ShakeAndBake(
            new Transfer(lexicon.between(source, target)),
            target,
            new GeneratorChain(generators),
            config.maxParses(),
            config.maxBags());
    return new RuleBasedTranslator(
        source, search, ranker, config.tokenized() || model.text().tokenized());
  }

  /** Holds its services until it is closed. */
  private final class LeasingSession implements Session {
    private final List<Lease<?>> leases = new ArrayList<>();
    private @Nullable RuleBasedTranslator translator;

    <S> S lease(Class<S> kind, String name) {
      Lease<S> lease = services.lease(kind, name);
      leases.add(lease);
      return lease.get();
    }

    @Override
    public List<Translation> translate(Request request) {
      return Objects.requireNonNull(translator).translate(request);
    }

    @Override
    public boolean isCurrent() {
      return leases.stream().allMatch(Lease::isCurrent);
    }

    @Override
    public void close() {
      leases.forEach(Lease::close);
    }
  }
}
