package org.coppice.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One shell with three small models and two servers, which all the tests of the server share. */
final class Site implements AutoCloseable {
  static final String KEY = "open-sesame";
  static final String FRIEND = "https://tool.example";

  /** Hands the one site to test classes, and closes it after the last. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Site.class;
    }

    @Override
    public Site resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(Site.class, unused -> start(), Site.class);
    }
  }

  final Path folder = Files.createTempDirectory("coppice-site-");
  final Path deploy = Files.createDirectory(folder.resolve("deploy"));
  final Running shell =
      new Running(
          Coppice.in(folder)
              .env("COPPICE_DEPLOY", deploy)
              .env("COPPICE_API_KEY", "")
              .command("shell"));

  /** Serves de-en, ar-ja and the rule-based en-ja, and is never short of time. */
  Client open;

  /** Serves de-en read-only, with a key and tight limits. */
  Client strict;

  private Site() throws IOException {}

  private static Site start() {
    try {
      Site site = new Site();
      try {
        site.serve();
        return site;
      } catch (IOException | InterruptedException | AssertionError e) {
        site.close();
        throw new AssertionError(e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void serve() throws IOException, InterruptedException {
    SmallModel.writeInputs(folder);
    writeArabicAndJapanese();
    Files.writeString(
        folder.resolve("confident.yaml"),
        Files.readString(folder.resolve("small.yaml")) + "  - confidence\n");
    shell.type(SmallModel.train("de-en").replace("small.yaml", "confident.yaml"));
    shell.type(
        "train --pipeline small.yaml --skip tune --source t.ar --target t.ja --dev-source t.ar --dev-target t.ja --model ar-ja");
    shell.type(
        "train --pipeline shake-and-bake --source-lang en --target-lang ja --model en-ja"
            + " --source-grammar '@/en.fcfg' --target-grammar '@/ja.fcfg' --lexicon '@/en-ja.lexicon'"
                .replace("@", Coppice.home().resolve("samples/shake-and-bake").toString()));
    shell.type(
        "serve --background --port 0 --timeout 170 --model de-en --model ar-ja --model en-ja");
    open = shell.awaitServer();
    shell.type(
        "serve --background --port 0 --timeout 170 --model de-en --read-only --threads 1 --max-queue 0 --max-body 20000 --max-batch 3"
            + " --max-characters 9000 --allow-host mt.example --allow-origin "
            + FRIEND
            + " --api-key "
            + KEY);
    strict = shell.awaitServer();
  }

  /** Model-written: somebody sees, likes or wants something. The child never wants the water. */
  private void writeArabicAndJapanese() throws IOException {
    List<String> arabic = new ArrayList<>();
    List<String> japanese = new ArrayList<>();
    for (String subject : List.of("الكلب 犬", "القط 猫", "الطالب 学生", "الطفل 子供")) {
      for (String verb : List.of("يرى 見る", "يحب 好む", "يريد 求める")) {
        for (String object : List.of("الخبز パン", "الكتاب 本", "الماء 水")) {
          String words = String.join(" ", subject, verb, object);
          if (!words.matches(".*子供.*求める.*水")) {
            arabic.add("%1$s %3$s %5$s.".formatted((Object[]) words.split(" ", -1)));
            japanese.add("%2$sは%6$sを%4$s。".formatted((Object[]) words.split(" ", -1)));
          }
        }
      }
    }
    Files.write(folder.resolve("t.ar"), arabic);
    Files.write(folder.resolve("t.ja"), japanese);
  }

  @Override
  public void close() throws IOException {
    shell.close();
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
