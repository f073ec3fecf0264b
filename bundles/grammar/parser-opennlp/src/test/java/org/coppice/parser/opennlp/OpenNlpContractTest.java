package org.coppice.parser.opennlp;

import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.coppice.api.syntax.TreeParser;
import org.coppice.contracts.TreeParserContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

class OpenNlpContractTest extends TreeParserContract {
  @TempDir Path models;

  @BeforeEach
  void installTheEnglishModel() throws Exception {
    URL model = Objects.requireNonNull(getClass().getResource("/en-parser-chunking.bin"));
    URL jar = ((JarURLConnection) model.openConnection()).getJarFileURL();
    Files.copy(Path.of(jar.toURI()), models.resolve("opennlp-en.jar"));
  }

  @Override
  protected TreeParser service() {
    return new OpenNlpParsers(models);
  }
}
