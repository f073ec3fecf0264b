package org.coppice.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.SignGrammars;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.translate.Engine;
import org.coppice.contracts.EngineContract;
import org.coppice.contracts.StageContract;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.tncb.TncbGenerator;
import org.coppice.signs.FcfgGrammars;
import org.coppice.signs.SampleGrammars;
import org.junit.jupiter.api.Nested;

class TransferContractsTest {
  private static final Map<String, Path> FILES =
      Map.of(
          GrammarsStage.SOURCE,
          SampleGrammars.SAMPLES.resolve("en.fcfg"),
          GrammarsStage.TARGET,
          SampleGrammars.SAMPLES.resolve("fr.fcfg"),
          GrammarsStage.LEXICON,
          SampleGrammars.SAMPLES.resolve("en-fr.lexicon"));

  @Nested
  class Grammars extends StageContract {
    Grammars() {
      services().with(SignGrammars.class, "fcfg", new FcfgGrammars());
    }

    @Override
    protected Stage service() {
      return new GrammarsStage();
    }

    @Override
    protected Map<String, Path> files(Path folder) {
      return FILES;
    }
  }

  @Nested
  class RuleBased extends EngineContract {
    RuleBased() {
      services()
          .with(SignGrammars.class, "fcfg", new FcfgGrammars())
          .with(BagGenerator.class, "tncb", new TncbGenerator())
          .with(BagGenerator.class, "chart", new ChartGenerator());
    }

    @Override
    protected Engine service() {
      return new ShakeAndBakeEngine(services(), services());
    }

    @Override
    protected Map<String, Path> files(Path folder) {
      return FILES;
    }

    @Override
    protected List<Stage> stages() {
      return List.of(new GrammarsStage());
    }

    @Override
    protected String line() {
      return "the big brown dog barked";
    }
  }
}
