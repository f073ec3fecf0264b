package org.coppice.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.core.document.Twins;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.Variants;
import org.coppice.formats.gettext.MessageCatalogue;
import org.coppice.formats.properties.BundleName;
import org.coppice.formats.sgml.SgmlFormat;
import org.jspecify.annotations.Nullable;

/** Decides which of a folder's files to read, and which belong together. */
final class FolderPlan {
  static final String OTHER_FILES = "files of no corpus format";
  static final String OTHER_LANGUAGES = "files in other languages";

  private static final String NO_TWIN = "files with no twin in the other language";
  private static final int MAX_DEPTH = 64;

  private final CorpusSource source;
  private final Tally tally;
  private final Map<Path, FileKind> files = new TreeMap<>();

  FolderPlan(CorpusSource source, Tally tally) throws IOException {
    this.source = source;
    this.tally = tally;
    collect(source.path(), 0, new HashSet<>());
  }

  /** Links are followed, but what several lead to is taken once. */
  private void collect(Path folder, int depth, Set<Path> seen) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new CoppiceException(
          source.path() + ": its folders nest over " + MAX_DEPTH + " deep; name one further down");
    }
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.filter(FolderPlan::isVisible).sorted().toList();
    }
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        if (seen.add(entry.toRealPath())) {
          collect(entry, depth + 1, seen);
        }
      } else if (Files.isRegularFile(entry) && seen.add(entry.toRealPath())) {
        files.put(entry, FileKind.of(entry));
      }
    }
  }

  private static boolean isVisible(Path entry) {
    String name = String.valueOf(entry.getFileName());
    return !name.startsWith(".") && !name.endsWith("~") && !name.equals("__MACOSX");
  }

  List<CorpusSource> parts() throws IOException {
    Set<Path> catalogues = catalogues();
    Map<Path, Path> partners = plainPartners();
    Set<Path> targets = new HashSet<>(partners.values());
    Map<Path, Path> twins = twins();
    targets.addAll(twins.values());
    Set<Path> bundles = new HashSet<>();
    List<CorpusSource> parts = new ArrayList<>();
    for (Map.Entry<Path, FileKind> entry : files.entrySet()) {
      Path file = entry.getKey();
      if (localeOf(file).isPresent() && !catalogues.contains(file)) {
        tally.leaveOut(OTHER_LANGUAGES, 1);
      } else if (entry.getValue() == FileKind.PROPERTIES) {
        if (bundles.add(BundleName.of(file).family())) {
          parts.add(source.at(BundleName.of(file).anyMember(), null));
        }
      } else if (entry.getValue().hasTwin() && !isLoneWorkbook(file)) {
        Path twin = twins.get(file);
        if (twin != null) {
          parts.add(source.at(file, twin));
        } else if (!targets.contains(file)) {
          tally.leaveOut(NO_TWIN, 1);
        }
      } else if (entry.getValue() == FileKind.SGML) {
        if (SgmlFormat.isReference(file)) {
          parts.add(source.at(file, null));
        }
      } else if (!targets.contains(file) && !isCompiledCopy(file)) {
        parts.add(source.at(file, partners.get(file)));
      }
    }
    return parts;
  }

  /** The translation of each file in the source language, among those named like en.json. */
  private Map<Path, Path> twins() throws IOException {
    String from = Objects.requireNonNullElse(source.sourceLanguage(), Twins.USUAL_SOURCE);
    Map<Path, Path> listed = new HashMap<>();
    files.keySet().forEach(file -> listed.put(file.toAbsolutePath().normalize(), file));
    Map<Path, Path> twins = new HashMap<>();
    Set<Path> taken = new HashSet<>();
    for (Map.Entry<Path, FileKind> entry : files.entrySet()) {
      Optional<Twins> found =
          entry.getValue().hasTwin()
              ? Twins.fromSource(entry.getKey(), from, source.targetLanguage())
              : Optional.empty();
      Path twin = found.map(pair -> listed.get(pair.target())).orElse(null);
      if (twin != null && isSourceOf(entry.getKey(), twin, from) && taken.add(twin)) {
        twins.put(entry.getKey(), twin);
      }
    }
    return twins;
  }

  /** Such a workbook may have both languages, in columns. */
  private static boolean isLoneWorkbook(Path file) throws IOException {
    return file.toString().matches("(?is).*\\.xlsx")
        && Twins.candidates(file).stream().allMatch(file.toAbsolutePath().normalize()::equals);
  }

  /** Of en.json and en-GB.json, only the first is paired with de.json. */
  private boolean isSourceOf(Path file, Path twin, String from) throws IOException {
    Optional<Twins> back = Twins.fromTranslation(twin, from, source.targetLanguage());
    return back.isEmpty() || Files.isSameFile(back.get().source(), file);
  }

  /** Whether a file is an MO that stands beside its PO. */
  private boolean isCompiledCopy(Path file) {
    String name = Compression.plainName(file).replaceFirst("\\.g?mo$", ".po");
    return files.get(file) == FileKind.MO && files.get(file.resolveSibling(name)) == FileKind.PO;
  }

  private Optional<String> localeOf(Path file) {
    FileKind kind = files.get(file);
    return kind == FileKind.PO || kind == FileKind.MO
        ? MessageCatalogue.localeOf(file)
        : Optional.empty();
  }

  /** The catalogues to read: of each program's, that of the best regional variant. */
  private Set<Path> catalogues() {
    Map<Path, String> localeOfProgram = new HashMap<>();
    Set<Path> chosen = new HashSet<>();
    for (String locale : catalogueLocales()) {
      for (Path file : files.keySet()) {
        if (localeOf(file).filter(locale::equals).isPresent()
            && localeOfProgram
                .computeIfAbsent(MessageCatalogue.programOf(file), program -> locale)
                .equals(locale)) {
          chosen.add(file);
        }
      }
    }
    return chosen;
  }

  /** The locales to read, of a tree of gettext catalogues such as /usr/share/locale. */
  private List<String> catalogueLocales() {
    Set<String> held = new TreeSet<>();
    files.keySet().forEach(file -> localeOf(file).ifPresent(held::add));
    List<String> wanted =
        Stream.of(source.targetLanguage(), source.sourceLanguage())
            .filter(tag -> held.stream().anyMatch(locale -> Languages.same(locale, tag)))
            .sorted(Comparator.comparing(tag -> Languages.same(tag, MessageCatalogue.USUAL_SOURCE)))
            .toList();
    if (wanted.size() == 2 && !Languages.same(wanted.get(1), MessageCatalogue.USUAL_SOURCE)) {
      throw new CoppiceException(
          source.path() + ": gettext catalogues translate from English, so make one language en");
    }
    if (!wanted.isEmpty()) {
      return Variants.of(source.path(), wanted.get(0), held);
    }
    if (source.targetLanguage() == null && held.size() > 1) {
      throw new CoppiceException(
          "%s: it has catalogues for %s; choose with --source-lang and --target-lang"
              .formatted(source.path(), String.join(", ", held)));
    }
    return source.targetLanguage() == null ? List.copyOf(held) : List.of();
  }

  /** The target file of each source file, among those named like news.de and news.en. */
  private Map<Path, Path> plainPartners() {
    Map<String, Path> sources = plainFiles(source.sourceLanguage());
    Map<Path, Path> partners = new HashMap<>();
    plainFiles(source.targetLanguage())
        .forEach(
            (stem, target) -> {
              Path partner = sources.get(stem);
              if (partner != null && !partner.equals(target)) {
                partners.put(partner, target);
              }
            });
    return partners;
  }

  private Map<String, Path> plainFiles(@Nullable String language) {
    Map<String, Path> byStem = new HashMap<>();
    if (language == null) {
      return byStem;
    }
    String tag = Pattern.quote(language.split("[-_]", 2)[0]);
    Pattern named = Pattern.compile("(?i)(|.*[._-])" + tag + "([-_][a-z]{2})?(\\.txt)?");
    files.forEach(
        (file, kind) -> {
          Matcher name = named.matcher(Compression.plainName(file));
          if (kind == FileKind.OTHER && name.matches()) {
            byStem.putIfAbsent(file.getParent() + "/" + name.group(1), file);
          }
        });
    return byStem;
  }
}
