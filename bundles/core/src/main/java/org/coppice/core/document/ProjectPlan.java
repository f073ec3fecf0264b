package org.coppice.core.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.jspecify.annotations.Nullable;

/** Decides which files of a project are translated, and where each translation belongs. */
public final class ProjectPlan {
  /** A file to translate. Its output may exist, and may be the input itself. */
  public record Step(String format, Path input, Path output) {}

  /** These folders hold other people's code, or what a build made. */
  private static final Set<String> SKIPPED =
      Set.of("node_modules", "vendor", "Pods", "build", "target", "dist");

  /** These hold both languages, so a file for the target language is filled where it is. */
  private static final Set<String> BILINGUAL = Set.of("po", "xliff", "qt", "csv");

  /** These hold settings and data as often as text, so only a path that names a locale counts. */
  private static final Set<String> RESOURCES =
      Set.of("json", "yaml", "properties", "android", "csv", "po", "xliff");

  private static final Pattern OF_TRANSLATIONS =
      Pattern.compile("(?i)locale|locali[sz]ation|i18n|l10n|translation|\\blang");

  private final Path root;
  private final @Nullable Path mirror;
  private final String from;
  private final String to;
  private final Map<Path, Step> steps = new TreeMap<>();
  private final List<CoppiceException> faults = new ArrayList<>();
  private final Set<Path> translations = new HashSet<>();
  private int unplaced;

  /**
   * Looks through a folder. Links and hidden files are passed over.
   *
   * @param output another folder for the results, or null to put each beside its source
   */
  public ProjectPlan(Services services, Path folder, @Nullable Path output, String from, String to)
      throws IOException {
    this.root = folder.toRealPath();
    Path other =
        output == null
            ? root
            : Files.exists(output) ? output.toRealPath() : output.toAbsolutePath().normalize();
    this.mirror = other.equals(root) ? null : other;
    this.from = from;
    this.to = to;
    Map<Path, String> documents = new TreeMap<>();
    collect(services, root, documents);
    Map<Path, String> unmarked = new TreeMap<>();
    for (Map.Entry<Path, String> document : documents.entrySet()) {
      try {
        if (!placeMarked(document.getKey(), document.getValue())) {
          unmarked.put(document.getKey(), document.getValue());
        }
      } catch (CoppiceException e) {
        faults.add(e);
      }
    }

    unmarked.keySet().removeAll(translations);
    unmarked.forEach(this::placeUnmarked);
  }

  private void collect(Services services, Path folder, Map<Path, String> documents)
      throws IOException {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.toList();
    }
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".")
          || name.startsWith("~$")
          || SKIPPED.contains(name)
          || entry.equals(mirror)
          || !Files.isReadable(entry)) {
        continue;
      }
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        collect(services, entry, documents);
      } else if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
        try {
          Documents.formatOf(services, entry).ifPresent(format -> documents.put(entry, format));
        } catch (CoppiceException damaged) {
          unplaced++;
        }
      }
    }
  }

  /** Places a file whose path, or whose neighbours, say which language it is in. */
  private boolean placeMarked(Path file, String format) throws IOException {
    int depth = root.relativize(file).getNameCount();
    Optional<LocaleFamily> translated = LocaleFamily.marked(file, to, depth);
    Optional<LocaleFamily> marked = LocaleFamily.marked(file, from, depth);
    if (translated.isPresent() && marked.isEmpty()) {
      if (BILINGUAL.contains(format)
          && translated.get().member(to).filter(file::equals).isPresent()) {
        steps.putIfAbsent(relocated(file), new Step(format, file, relocated(file)));
      }
      return true;
    }
    if (marked.isPresent() && format.matches("po|xliff")) {
      return true; // Its translations are in the source language, and must not be copied.
    }
    LocaleFamily family = marked.isPresent() ? marked.get() : LocaleFamily.ofBase(file);
    boolean base =
        LocaleFamily.isBase(file)
            && depth > (format.equals("po") ? 0 : 1)
            && format.matches("po|android|strings");
    if (marked.isEmpty()
        && !base
        && (LocaleFamily.isBase(file) || !hasTranslations(family, format))) {
      return false;
    }
    translations.addAll(family.members().values());
    if (format.equals("qt") && family.member(to).isPresent()) {
      return true; // lupdate keeps each file current, so that one is filled from its own sources.
    }
    Path output = relocated(family.pathFor(to));
    Step earlier = steps.get(output);
    // Of several sources, Android's base counts, and otherwise the language's main variant.
    boolean preferred =
        marked.isEmpty()
            ? !format.equals("strings")
            : !format.equals("android") && family.member(from).filter(file::equals).isPresent();
    if (earlier == null || preferred || relocated(earlier.input()).equals(output)) {
      steps.put(output, new Step(format, file, output));
    }
    return true;
  }

  /** One neighbour may be chance, as how-to.md beside how.md is. */
  private boolean hasTranslations(LocaleFamily family, String format) throws IOException {
    int needed = format.equals("properties") ? 1 : 2;
    return family.members().size() >= needed || family.member(to).isPresent();
  }

  private void placeUnmarked(Path file, String format) {
    Path output = relocated(file);
    boolean inSourceFolder = LocaleFamily.marked(root.resolve("x"), from, 2).isPresent();
    boolean ofTranslations =
        OF_TRANSLATIONS.matcher(root.getFileName() + "/" + root.relativize(file)).find();
    if ((mirror != null && (inSourceFolder || !RESOURCES.contains(format)))
        || (format.equals("csv") && ofTranslations)) {
      steps.putIfAbsent(output, new Step(format, file, output));
    } else if (!RESOURCES.contains(format)) {
      unplaced++;
    }
  }

  private Path relocated(Path file) {
    return mirror == null ? file : mirror.resolve(root.relativize(file));
  }

  /** The files to translate, in the order of their outputs. */
  public List<Step> steps() {
    return List.copyOf(steps.values());
  }

  /** Why some source files have no step. */
  public List<CoppiceException> faults() {
    return List.copyOf(faults);
  }

  /** How many documents have no place for a translation, as their paths name no language. */
  public int unplaced() {
    return unplaced;
  }
}
