package org.coppice.contracts;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Search;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.text.Tokens;

/**
 * A tokenised model without a model folder. It starts with {@link ToyCorpus}, a rule for each of
 * its words and one dense feature. Artefacts that are added go into folders, and are opened by the
 * given services. The corpus and the dev set always stay the same.
 */
class ToyModel implements ModelEditor, Closeable {
  private static final int PAIRS = 60;
  private static final Artefact TOY_TABLE = Artefact.named(Artefact.TABLE);
  private static final Artefact TOY_FEATURE =
      Artefact.named(Artefact.member(Artefact.FEATURE, "toy"));

  private static final TextCodec SPACES =
      new TextCodec() {
        @Override
        public List<String> tokenize(String line) {
          return Tokens.split(line);
        }

        @Override
        public String detokenize(List<String> tokens, String source) {
          return String.join(" ", tokens);
        }
      };

  final ToyServices services;
  private final Path root;
  private final AlignedCorpus corpus = ToyCorpus.of(PAIRS);
  private final Map<String, Artefact> artefacts = new LinkedHashMap<>();
  private final Map<String, Path> folders = new HashMap<>();
  private final List<RuleTable> opened = new ArrayList<>();
  private Vocabulary vocabulary = corpus.text().vocabulary();
  private TextTraits text = new TextTraits("und", "en", true, false);

  ToyModel(Path root, ToyServices services) {
    this.root = root;
    this.services = services;
    Stream.concat(
            Stream.of(Artefact.VOCABULARY, Artefact.CORPUS, Artefact.LINKS, Artefact.DEV)
                .map(Artefact::named),
            Stream.of(
                TOY_TABLE, TOY_FEATURE, new Artefact(Artefact.DECODER, "chart", Settings.NONE)))
        .forEach(artefact -> artefacts.put(artefact.name(), artefact));
  }

  final Artefact require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new CoppiceException(
                    "the model has no " + name + ", or the plan does not read it"));
  }

  final boolean hasFiles(String artefact) {
    return folders.containsKey(artefact);
  }

  @Override
  public synchronized List<Artefact> artefacts() {
    return List.copyOf(artefacts.values());
  }

  @Override
  public Path folder(String artefact) {
    Path folder = folders.get(require(artefact).name());
    if (folder == null) {
      throw new CoppiceException("the model's " + artefact + " has no files");
    }
    return folder;
  }

  @Override
  public TextTraits text() {
    return text;
  }

  @Override
  public Vocabulary vocabulary() {
    require(Artefact.VOCABULARY);
    return vocabulary;
  }

  @Override
  public TextCodec sourceCodec() {
    return SPACES;
  }

  @Override
  public TextCodec targetCodec() {
    return SPACES;
  }

  @Override
  public Bitext bitext() {
    require(Artefact.CORPUS);
    return corpus.text();
  }

  @Override
  public Provenance provenance() {
    return new Provenance(PAIRS, IntStream.range(0, bitext().size()).toArray());
  }

  @Override
  public AlignedCorpus corpus() {
    require(Artefact.LINKS);
    return corpus;
  }

  @Override
  public DevSet dev() {
    require(Artefact.DEV);
    List<AlignedPair> pairs = IntStream.range(0, 10).mapToObj(corpus::pair).toList();
    return new DevSet(
        pairs.stream().map(AlignedPair::source).toList(),
        pairs.stream().map(pair -> List.of(pair.target())).toList());
  }

  @Override
  public UnknownWords.StandIns standIns() {
    return UnknownWords.StandIns.NONE;
  }

  @Override
  public synchronized RuleTable table() throws IOException {
    Artefact table = require(Artefact.TABLE);
    if (table.equals(TOY_TABLE)) {
      return ToyCorpus.wordRules(corpus);
    }
    RuleTable rules =
        services.get(RuleStore.class, table.service()).open(folder(table.name()), table.settings());
    opened.add(rules);
    return rules;
  }

  @Override
  public Model model() throws IOException {
    RuleTable table = table();
    List<TargetModel> targetModels = new ArrayList<>();
    for (Artefact lm : family(Artefact.LM)) {
      targetModels.add(
          services.get(LanguageModel.class, lm.service()).open(folder(lm.name()), vocabulary()));
    }
    List<String> names = family(Artefact.LM).stream().map(Artefact::memberName).toList();
    List<FeatureSet.Named> functions =
        family(Artefact.FEATURE).stream().map(function -> bind(function, table)).toList();
    return new Model(vocabulary(), table, targetModels, new FeatureSet(names, functions));
  }

  private FeatureSet.Named bind(Artefact function, RuleTable table) {
    if (function.equals(TOY_FEATURE)) {
      return ToyFeatures.named();
    }
    Settings settings =
        hasFiles(function.name())
            ? function.settings().with("folder", folder(function.name()))
            : function.settings();
    FeatureFunction service = services.get(FeatureFunction.class, function.service());
    return new FeatureSet.Named(
        function.memberName(), service.bind(vocabulary(), table.schema(), settings));
  }

  @Override
  public Weights weights(String weightSet, Model model) throws IOException {
    return WeightSets.read(this, weightSet, model.features());
  }

  @Override
  public Search search(Model model, Weights weights, Settings overrides) {
    Artefact decoder = require(Artefact.DECODER);
    return services
        .get(Decoder.class, decoder.service())
        .prepare(model, weights, decoder.settings().with(overrides));
  }

  @Override
  public Path create(Artefact artefact) throws IOException {
    declare(artefact);
    Path folder = Files.createTempDirectory(root, "artefact");
    folders.put(artefact.name(), folder);
    return folder;
  }

  @Override
  public synchronized void declare(Artefact artefact) {
    artefacts.put(artefact.name(), artefact);
    folders.remove(artefact.name());
  }

  @Override
  public Path revise(String artefact) {
    return folder(artefact);
  }

  @Override
  public synchronized void remove(String artefact) {
    artefacts.remove(artefact);
  }

  @Override
  public void putText(TextTraits traits) {
    text = traits;
  }

  @Override
  public void putVocabulary(Vocabulary words) {
    declare(Artefact.named(Artefact.VOCABULARY));
    vocabulary = words;
  }

  @Override
  public void logPairs(List<TextPair> pairs) {
    declare(Artefact.named(Artefact.ADDED_PAIRS));
  }

  @Override
  public synchronized void close() throws IOException {
    for (RuleTable table : opened) {
      table.close();
    }
  }
}
