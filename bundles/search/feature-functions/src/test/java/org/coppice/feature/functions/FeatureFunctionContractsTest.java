package org.coppice.feature.functions;

import org.coppice.api.model.FeatureFunction;
import org.coppice.contracts.FeatureFunctionContract;
import org.coppice.feature.functions.sparse.DropContext;
import org.coppice.feature.functions.sparse.Labels;
import org.coppice.feature.functions.sparse.Reordering;
import org.coppice.feature.functions.sparse.RuleIdentity;
import org.coppice.feature.functions.sparse.RulePattern;
import org.coppice.feature.functions.sparse.SentenceEnds;
import org.coppice.feature.functions.sparse.TargetBigrams;
import org.coppice.feature.functions.sparse.UnlinkedWords;
import org.coppice.feature.functions.sparse.WideContext;
import org.coppice.feature.functions.sparse.WordBias;
import org.coppice.feature.functions.sparse.WordContext;
import org.coppice.feature.functions.sparse.WordPairs;
import org.junit.jupiter.api.Nested;

class FeatureFunctionContractsTest {
  @Nested
  class EventCountsService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new EventCounts();
    }
  }

  @Nested
  class MosesPenaltiesService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new MosesPenalties();
    }
  }

  @Nested
  class PenaltiesService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new Penalties();
    }
  }

  @Nested
  class RuleScoresService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new RuleScores();
    }
  }

  @Nested
  class RuleShapeService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new RuleShape();
    }
  }

  @Nested
  class LabelsService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new Labels();
    }
  }

  @Nested
  class ReorderingService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new Reordering();
    }
  }

  @Nested
  class RuleIdentityService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new RuleIdentity();
    }
  }

  @Nested
  class RulePatternService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new RulePattern();
    }
  }

  @Nested
  class TargetBigramsService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new TargetBigrams();
    }
  }

  @Nested
  class DropContextService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new DropContext();
    }
  }

  @Nested
  class UnlinkedWordsService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new UnlinkedWords();
    }
  }

  @Nested
  class SentenceEndsService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new SentenceEnds();
    }
  }

  @Nested
  class WideContextService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new WideContext();
    }
  }

  @Nested
  class WordBiasService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new WordBias();
    }
  }

  @Nested
  class WordContextService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new WordContext();
    }
  }

  @Nested
  class WordPairsService extends FeatureFunctionContract {
    @Override
    protected FeatureFunction service() {
      return new WordPairs();
    }
  }
}
