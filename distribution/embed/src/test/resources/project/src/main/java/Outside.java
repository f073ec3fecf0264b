import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.coppice.api.translate.Translator;
import org.coppice.embed.Coppice;

public class Outside {
  public static void main(String[] arguments) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Set<String> properties = System.getProperties().stringPropertyNames();
    List<String> german = Files.readAllLines(Path.of("train.de"));
    Path model = Path.of("de-en");

    try (Coppice first = Coppice.start()) {
      first.train(model, Path.of("train.de"), Path.of("train.en"));
      Translator translator = first.open(model);
      try (Coppice second = Coppice.start()) {
        System.out.println(second.open(model).translate(german.get(0)));
      }
      System.out.println(translator.translate(german.get(1)));
      System.out.println(translator.sourceLanguage() + " " + translator.targetLanguage());
    }

    System.out.println("files " + List.of(new File(System.getProperty("java.io.tmpdir")).list()));
    Set<String> threads = new TreeSet<>();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread)) {
        thread.join(5000); // One that has been told to end may not have had its turn yet.
        if (thread.isAlive()) {
          threads.add(thread.getName());
        }
      }
    }
    System.out.println("threads " + threads);
    Set<String> added = new TreeSet<>(System.getProperties().stringPropertyNames());
    added.removeAll(properties);
    added.remove("user.timezone"); // Java sets it when anyone first asks.
    System.out.println("properties " + added);
    URL.setURLStreamHandlerFactory(protocol -> null); // This fails if somebody has set one.
  }
}
