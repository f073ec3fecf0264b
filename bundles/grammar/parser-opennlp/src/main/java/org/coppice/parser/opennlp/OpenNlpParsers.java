package org.coppice.parser.opennlp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import opennlp.tools.parser.ParserModel;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.syntax.TreeParser;
import org.coppice.core.io.Inputs;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The tree parser on Apache OpenNLP. A language's model is the file {@code
 * models/opennlp-LANGUAGE.bin} (or {@code .jar}) of the installation, unless a setting names
 * another.
 */
@Component(property = Services.NAME + "=opennlp")
@Designate(ocd = OpenNlpParsers.Config.class)
public final class OpenNlpParsers implements TreeParser {
  private static final String ENGLISH_MODEL =
      "edu.washington.cs.knowitall:opennlp-parse-models:1.5";

  /** The settings. */
  @ObjectClassDefinition(name = "OpenNLP parser")
  public @interface Config {
    /** Another model. */
    @AttributeDefinition(
        description =
            "An OpenNLP parser model (.bin, or a jar that holds one); by default the installation's for the target language",
        required = false)
    String model() default "";

    /** The beam. */
    @AttributeDefinition(description = "The partial parses that are kept", min = "1")
    int beam() default 20;

    /** The longest sentence. */
    @AttributeDefinition(
        description = "A sentence with more tokens gets no tree",
        min = "1",
        max = "500")
    int maxLength() default 100;
  }

  private final Path models;

  /** Looks for models in the installation that the framework runs from. */
  @Activate
  public OpenNlpParsers(BundleContext context) {
    this(Path.of(Objects.requireNonNullElse(context.getProperty("coppice.home"), ""), "models"));
  }

  OpenNlpParsers(Path models) {
    this.models = models;
  }

  @Override
  public Parser open(String language, Settings settings) throws IOException {
    Config config = settings.as(Config.class);
    Path file = config.model().isEmpty() ? installed(language) : Path.of(config.model());
    return new ChunkingParser(load(file), config.beam(), config.maxLength());
  }

  private Path installed(String tag) {
    String language = Locale.forLanguageTag(tag.replace('_', '-')).getLanguage();
    String name = "opennlp-" + (language.isEmpty() ? "en" : language);
    for (String suffix : List.of(".bin", ".jar")) {
      if (Files.exists(models.resolve(name + suffix))) {
        return models.resolve(name + suffix);
      }
    }
    if (name.equals("opennlp-en")) {
      throw new CoppiceException(
          "the English parser model is not installed; give --trees, or save the Maven artifact %s as %s"
              .formatted(ENGLISH_MODEL, models.resolve(name + ".jar").toAbsolutePath()));
    }
    throw new CoppiceException(
        "there is no parser model for '%s'; give --trees, or an OpenNLP model with --set parse.model=FILE"
            .formatted(tag));
  }

  private static ParserModel load(Path file) throws IOException {
    try (InputStream in = Inputs.open(file)) {
      try {
        return new ParserModel(file.toString().endsWith(".jar") ? modelInJar(in) : in);
      } catch (IOException | RuntimeException e) {
        throw new CoppiceException(
            file + ": this is not an OpenNLP parser model, or it is damaged; name another", e);
      }
    }
  }

  private static InputStream modelInJar(InputStream in) throws IOException {
    ZipInputStream jar = new ZipInputStream(in);
    for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
      if (entry.getName().endsWith(".bin")) {
        return jar;
      }
    }
    throw new IOException("the jar holds no .bin file");
  }
}
