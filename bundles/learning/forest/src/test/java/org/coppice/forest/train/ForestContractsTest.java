package org.coppice.forest.train;

import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Stage;
import org.coppice.contracts.ForestGeneratorContract;
import org.coppice.contracts.StageContract;
import org.coppice.decoder.ChartDecoder;
import org.coppice.feature.functions.sparse.WordContext;
import org.coppice.forest.generate.KBestGenerator;
import org.coppice.forest.generate.NeighboursGenerator;
import org.coppice.forest.generate.PackedGenerator;
import org.coppice.forest.operators.Lexicalize;
import org.coppice.learner.adagrad.AdaGradLearner;
import org.junit.jupiter.api.Nested;

class ForestContractsTest {
  @Nested
  class Neighbours extends ForestGeneratorContract {
    @Override
    protected ForestGenerator service() {
      return new NeighboursGenerator();
    }

    @Override
    protected List<ForestOperator> operators() {
      return Toy.ALL_OPERATORS;
    }
  }

  @Nested
  class Packed extends ForestGeneratorContract {
    @Override
    protected ForestGenerator service() {
      return new PackedGenerator();
    }

    @Override
    protected List<ForestOperator> operators() {
      return Toy.ALL_OPERATORS;
    }
  }

  @Nested
  class KBest extends ForestGeneratorContract {
    @Override
    protected ForestGenerator service() {
      return new KBestGenerator();
    }

    @Override
    protected Decoder decoder() {
      return new ChartDecoder();
    }
  }

  @Nested
  class Learn extends StageContract {
    Learn() {
      services()
          .with(Learner.class, "adagrad", new AdaGradLearner())
          .with(ForestGenerator.class, "packed", new PackedGenerator())
          .with(ForestOperator.class, "lexicalize", new Lexicalize())
          .with(FeatureFunction.class, "word-context", new WordContext())
          .with(Decoder.class, "chart", new ChartDecoder());
    }

    @Override
    protected Stage service() {
      return new LearnStage();
    }

    @Override
    protected Settings settings() {
      return Settings.NONE
          .with("features", "word-context")
          .with("operators", "lexicalize")
          .with("tuner", "none");
    }
  }
}
