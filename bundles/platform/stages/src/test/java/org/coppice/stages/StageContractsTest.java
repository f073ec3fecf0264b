package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coppice.align.HmmAligner;
import org.coppice.api.align.Aligner;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.decode.Decoder;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.syntax.Tree;
import org.coppice.api.syntax.TreeParser;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.tune.Tuner;
import org.coppice.contracts.StageContract;
import org.coppice.decoder.ChartDecoder;
import org.coppice.feature.functions.Penalties;
import org.coppice.feature.functions.RuleScores;
import org.coppice.formats.PlainFormat;
import org.coppice.grammar.hiero.HieroExtractor;
import org.coppice.lm.KneserNeyModels;
import org.coppice.table.lucene.LuceneStore;
import org.coppice.tuner.mert.MertTuner;
import org.coppice.unknown.words.KnownForms;
import org.junit.jupiter.api.Nested;

class StageContractsTest {
  @Nested
  class Tokenize extends StageContract {
    Tokenize() {
      services().with(CorpusFormat.class, "plain", new PlainFormat());
    }

    @Override
    protected Stage service() {
      return new TokenizeStage(services());
    }

    @Override
    protected Map<String, Path> files(Path folder) throws IOException {
      return Map.of(
          "source",
          Files.writeString(folder.resolve("train.de"), "das Haus\nder Baum\n"),
          "target",
          Files.writeString(folder.resolve("train.en"), "the house\nthe tree\n"));
    }
  }

  @Nested
  class Parse extends StageContract {
    Parse() {
      services().with(TreeParser.class, "opennlp", (language, settings) -> words -> Tree.EMPTY);
    }

    @Override
    protected Stage service() {
      return new ParseStage();
    }
  }

  @Nested
  class Align extends StageContract {
    Align() {
      services().with(Aligner.class, "hmm", new HmmAligner());
    }

    @Override
    protected Stage service() {
      return new AlignStage();
    }
  }

  @Nested
  class Extract extends StageContract {
    Extract() {
      services()
          .with(GrammarExtractor.class, "hiero", new HieroExtractor())
          .with(RuleStore.class, "lucene", new LuceneStore());
    }

    @Override
    protected Stage service() {
      return new ExtractStage(services());
    }

    @Override
    protected boolean writesReproducibleFiles() {
      return false;
    }
  }

  @Nested
  class StandIns extends StageContract {
    StandIns() {
      services().with(UnknownWords.class, "known-forms", new KnownForms());
    }

    @Override
    protected Stage service() {
      return new UnknownWordsStage();
    }
  }

  @Nested
  class Lm extends StageContract {
    Lm() {
      services().with(LanguageModel.class, "kneser-ney", new KneserNeyModels());
    }

    @Override
    protected Stage service() {
      return new LmStage();
    }
  }

  @Nested
  class FeatureChoice extends StageContract {
    FeatureChoice() {
      services()
          .with(FeatureFunction.class, "rule-scores", new RuleScores())
          .with(FeatureFunction.class, "penalties", new Penalties());
    }

    @Override
    protected Stage service() {
      return new FeaturesStage();
    }
  }

  @Nested
  class DecoderChoice extends StageContract {
    DecoderChoice() {
      services().with(Decoder.class, "chart", new ChartDecoder());
    }

    @Override
    protected Stage service() {
      return new DecoderStage();
    }
  }

  @Nested
  class Confidence extends StageContract {
    Confidence() {
      services().with(Decoder.class, "chart", new ChartDecoder());
    }

    @Override
    protected Stage service() {
      return new ConfidenceStage();
    }
  }

  @Nested
  class Tune extends StageContract {
    Tune() {
      services()
          .with(Tuner.class, "mert", new MertTuner())
          .with(Decoder.class, "chart", new ChartDecoder());
    }

    @Override
    protected Stage service() {
      return new TuneStage();
    }
  }
}
