package org.coppice.realiser.treebank;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coppice.api.generation.GrammarInducer;
import org.coppice.api.pipeline.Stage;
import org.coppice.contracts.GrammarInducerContract;
import org.coppice.contracts.StageContract;
import org.junit.jupiter.api.Nested;

class InducerContractsTest {
  @Nested
  class Inducer extends GrammarInducerContract {
    @Override
    protected GrammarInducer service() {
      return new TreebankInducer();
    }
  }

  @Nested
  class Induce extends StageContract {
    Induce() {
      services().with(GrammarInducer.class, "dependency", new TreebankInducer());
    }

    @Override
    protected Stage service() {
      return new InduceStage();
    }

    @Override
    protected Map<String, Path> files(Path folder) throws IOException {
      return Map.of(
          "treebank",
          Files.writeString(folder.resolve("bank.conllu"), GrammarInducerContract.treebank()));
    }
  }
}
