import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.plural.BranchTranslation;

/** Runs documents through the formats with a stand-in for a translator, and with no framework. */
public final class Fill {
  private static final List<String> FORMATS =
      List.of(
          "formats.resource.Json", "formats.resource.Yaml", "formats.resource.Android",
          "formats.resource.Apple", "formats.qt.Qt", "formats.table.Csv", "formats.prose.Html",
          "formats.prose.Markdown", "formats.prose.Srt", "formats.prose.Vtt", "office.Docx",
          "office.Pptx", "office.Xlsx", "office.Odt");

  private record Result(byte[] bytes, Document.Summary summary) {}

  /**
   * {@code copy FOLDER PREFIX FILE...} writes FOLDER/N.LANGUAGE for the Nth file: in English as it
   * is, and in German and Polish with the prefix before each text. {@code time FILE...} prints the
   * least CPU seconds of five passes. {@code texts FILE} prints the texts.
   */
  public static void main(String[] words) throws Exception {
    List<String> all = List.of(words);
    switch (words[0]) {
      case "copy" -> {
        for (int i = 3; i < words.length; i++) {
          copy(Path.of(words[i]), Path.of(words[1], String.valueOf(i - 3)), words[2]);
        }
      }
      case "time" -> {
        for (String file : all.subList(1, all.size())) {
          System.out.println(time(Path.of(file)));
        }
      }
      default -> {
        try {
          open(Path.of(words[1]), null, "de").untranslated().forEach(System.out::println);
        } catch (CoppiceException e) {
          System.err.println(e.getMessage());
          System.exit(1);
        }
      }
    }
  }

  private static void copy(Path file, Path stem, String prefix) throws Exception {
    StringBuilder line = new StringBuilder();
    try {
      for (String to : List.of("en", "de", "pl")) {
        Result result = fill(file, to, text -> to.equals("en") ? text : prefix + text);
        Files.write(Path.of(stem + "." + to), result.bytes);
        line.append(result.summary.filled().size() + " " + result.summary.unfilled() + " ");
      }
      System.out.println(line);
    } catch (CoppiceException e) {
      System.out.println("refused " + e.getMessage());
    }
  }

  private static double time(Path file) throws Exception {
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 5; pass++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      fill(file, "de", text -> "ü " + text);
      least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return least / 1e9;
  }

  private static Result fill(Path file, String to, UnaryOperator<String> translator) throws Exception {
    Document document = open(file, file.resolveSibling("absent." + to + ".x"), to);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.write(
        document.untranslated().stream()
            .map(text -> BranchTranslation.of(Request.of(text), "en", to,
                plain -> List.of(Translation.of(translator.apply(plain.text())))).get(0).text())
            .toList(),
        out);
    return new Result(out.toByteArray(), document.summary().orElseThrow());
  }

  private static Document open(Path file, Path output, String to) throws ReflectiveOperationException, IOException {
    for (String name : FORMATS) {
      DocumentFormat format = (DocumentFormat) Class.forName("org.coppice." + name + "Format").getConstructor().newInstance();
      if (format.accepts(file)) {
        return format.open(new CorpusSource(file, output, "en", to, null), Progress.SILENT);
      }
    }
    throw new CoppiceException(file + ": no format accepts it");
  }
}
