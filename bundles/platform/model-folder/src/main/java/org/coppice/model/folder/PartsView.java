package org.coppice.model.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Search;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.rescore.CorrectableFeatures;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.Tokenizer;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.text.WordList;

/** Opens a set of parts on demand, each once, and owns what it has opened. */
public class PartsView implements ModelView, Closeable {
  static final String VOCABULARY_FILE = "words.bin";

  @FunctionalInterface
  private interface Opener<T> {
    T open(Path folder, Artefact artefact) throws IOException;
  }

  final PartStore store;
  private final Services services;
  private final Catalogue catalogue;
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<List<Object>, Object> opened = new HashMap<>();
  private final Map<String, Closeable> holds = new HashMap<>();
  private final List<Lease<?>> leases = new CopyOnWriteArrayList<>();

  PartsView(PartStore store, List<Part> parts, Services services, Catalogue catalogue) {
    this.store = store;
    this.services = services;
    this.catalogue = catalogue;
    parts.forEach(part -> this.parts.put(part.name(), part));
  }

  @Override
  public final synchronized List<Artefact> artefacts() {
    return parts.values().stream().map(Part::artefact).toList();
  }

  @Override
  public final Path folder(String artefact) throws IOException {
    Part part = part(artefact);
    if (part.folder().isEmpty()) {
      throw new CoppiceException(store.model() + ": the model's " + artefact + " has no files");
    }
    check(part);
    holdFiles(part);
    return store.folder(part);
  }

  @Override
  public final synchronized TextTraits text() {
    return Part.text(parts.values());
  }

  @Override
  public final Vocabulary vocabulary() throws IOException {
    return open(
        Artefact.VOCABULARY,
        Vocabulary.class,
        (folder, artefact) -> WordList.read(folder.resolve(VOCABULARY_FILE)));
  }

  @Override
  public final TextCodec sourceCodec() throws IOException {
    return codec(Artefact.SOURCE_TOKENIZER);
  }

  @Override
  public final TextCodec targetCodec() throws IOException {
    return codec(Artefact.TARGET_TOKENIZER);
  }

  @Override
  public final Bitext bitext() throws IOException {
    return CorpusFiles.readCorpus(folder(Artefact.CORPUS), vocabulary());
  }

  @Override
  public final Provenance provenance() throws IOException {
    return CorpusFiles.readProvenance(folder(Artefact.CORPUS));
  }

  @Override
  public final AlignedCorpus corpus() throws IOException {
    return new AlignedCorpus(bitext(), CorpusFiles.readLinks(folder(Artefact.LINKS)));
  }

  @Override
  public final DevSet dev() throws IOException {
    return CorpusFiles.readDev(folder(Artefact.DEV), new WordList(vocabulary()), standIns());
  }

  @Override
  public final UnknownWords.StandIns standIns() throws IOException {
    if (find(Artefact.STAND_INS).isEmpty()) {
      return UnknownWords.StandIns.NONE;
    }
    Vocabulary words = vocabulary();
    RuleTable table = table();
    return open(
        Artefact.STAND_INS,
        UnknownWords.StandIns.class,
        (folder, part) ->
            hold(UnknownWords.class, part)
                .open(folder, words, table, settings(UnknownWords.class, part)),
        words,
        table);
  }

  @Override
  public final RuleTable table() throws IOException {
    return open(
        Artefact.TABLE,
        RuleTable.class,
        (folder, table) -> {
          RuleStore rules = hold(RuleStore.class, table);
          Settings settings = settings(RuleStore.class, table);
          // A stage may tune on the held-out pairs, so it must not have their rules.
          return this instanceof StageContext
              ? rules.openWithoutHeldOut(folder, settings)
              : rules.open(folder, settings);
        });
  }

  @Override
  public final Model model() throws IOException {
    return modelOf(features().available());
  }

  @Override
  public final Model model(String weightSet) throws IOException {
    return modelOf(features().neededBy(weightSet));
  }

  private FeatureSelection features() throws IOException {
    RuleTable table = table();
    Vocabulary words = vocabulary();
    return new FeatureSelection(
        this, services.names(FeatureFunction.class), function -> bind(function, words, table));
  }

  private Model modelOf(List<FeatureSet.Named> functions) throws IOException {
    RuleTable table = table();
    Vocabulary words = vocabulary();
    List<String> names = new ArrayList<>();
    List<TargetModel> targetModels = new ArrayList<>();
    for (Artefact lm : family(Artefact.LM)) {
      names.add(lm.memberName());
      targetModels.add(
          open(
              lm.name(),
              TargetModel.class,
              (folder, artefact) -> hold(LanguageModel.class, artefact).open(folder, words),
              words));
    }

    return new Model(words, table, targetModels, new FeatureSet(names, functions));
  }

  @Override
  public final Weights weights(String weightSet, Model model) throws IOException {
    return WeightSets.read(this, weightSet, model.features());
  }

  @Override
  public Search search(Model model, Weights weights, Settings overrides) {
    Artefact own = Defaults.decoder(this);
    String name = overrides.values().getOrDefault(Artefact.DECODER, "");
    Artefact decoder =
        new Artefact(
            own.name(), name.isEmpty() ? own.service() : name, own.settings().with(overrides));
    return hold(Decoder.class, decoder).prepare(model, weights, settings(Decoder.class, decoder));
  }

  /** Whether no service in use has been replaced. */
  public boolean isCurrent() {
    return leases.stream().allMatch(Lease::isCurrent);
  }

  @Override
  public synchronized void close() throws IOException {
    List<Closeable> all = new ArrayList<>();
    for (Object resource : opened.values()) {
      if (resource instanceof Closeable closeable) {
        all.add(closeable);
      }
    }
    leases.forEach(lease -> all.add(lease::close));
    all.addAll(holds.values());
    opened.clear();
    leases.clear();
    holds.clear();
    closeInTurn(all.iterator());
  }

  /** Closes all, whatever any throws. The first failure is thrown, and suppresses the others. */
  private static void closeInTurn(Iterator<Closeable> resources) throws IOException {
    while (resources.hasNext()) {
      try {
        resources.next().close();
      } catch (IOException | RuntimeException | Error first) {
        try (Closeable rest = () -> closeInTurn(resources)) {
          throw first;
        }
      }
    }
  }

  private synchronized void holdFiles(Part part) throws IOException {
    if (!holds.containsKey(part.folder()) && Files.exists(store.folder(part))) {
      holds.put(part.folder(), store.hold(part));
    }
  }

  /** Checks a part's files before they are read. */
  void check(Part part) throws IOException {
    store.verify(part);
  }

  final synchronized Part part(String name) {
    Part part = parts.get(name);
    if (part == null) {
      throw new CoppiceException(
          store.model()
              + ": the model has no "
              + name
              + "; train it with a pipeline that makes one");
    }
    return part;
  }

  final synchronized void put(Part part) {
    parts.put(part.name(), part);
  }

  final synchronized void drop(String name) {
    parts.remove(name);
  }

  private Features bind(Artefact function, Vocabulary words, RuleTable table) throws IOException {
    FeatureFunction service = hold(FeatureFunction.class, function);
    Settings settings = settings(FeatureFunction.class, function);
    if (find(function.name()).isPresent() && !part(function.name()).folder().isEmpty()) {
      settings = settings.with("folder", folder(function.name()));
    }
    Features features = service.bind(words, table.schema(), settings);
    return features instanceof CorrectableFeatures correctable
        ? correctable.corrected(
            hold(RuleStore.class, part(Artefact.TABLE).artefact())
                .addedPairs(folder(Artefact.TABLE)))
        : features;
  }

  private TextCodec codec(String name) throws IOException {
    return find(name).isEmpty()
        ? new SpaceCodec()
        : open(name, TextCodec.class, (folder, part) -> hold(Tokenizer.class, part).open(folder));
  }

  /** Opens a part, unless that version of it is open already against the same other objects. */
  private synchronized <T> T open(String name, Class<T> type, Opener<T> opener, Object... against)
      throws IOException {
    Part part = part(name);
    List<Object> key = List.of(part.folder(), List.of(against));
    Object resource = opened.get(key);
    if (resource == null) {
      resource = opener.open(folder(name), part.artefact());
      opened.put(key, resource);
    }
    return type.cast(resource);
  }

  private <S> S hold(Class<S> kind, Artefact artefact) {
    Lease<S> lease = services.lease(kind, artefact.service());
    leases.add(lease);
    return lease.get();
  }

  private Settings settings(Class<?> kind, Artefact artefact) {
    return catalogue.effective(kind, artefact.service(), artefact.settings());
  }
}
