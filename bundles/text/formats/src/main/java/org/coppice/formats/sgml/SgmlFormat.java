package org.coppice.formats.sgml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Siblings;
import org.coppice.formats.common.Tally;
import org.osgi.service.component.annotations.Component;

/** A source set and its translation, paired by document and segment id. Name either, or both. */
@Component(property = Services.NAME + "=sgml")
public final class SgmlFormat implements CorpusFormat {
  /** Whether a file holds references, rather than sources or a system's output. */
  public static boolean isReference(Path file) throws IOException {
    return SgmlSet.of(file).role().equals(SgmlSet.REFERENCE);
  }

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.of(source.path()) == FileKind.SGML;
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    SgmlSet named = SgmlSet.of(source.path());
    Path targetPath = source.targetPath();
    SgmlSet other = targetPath == null ? partner(named, source) : SgmlSet.of(targetPath);
    boolean namedFirst = targetPath != null || named.role().equals(SgmlSet.SOURCE);
    SgmlSet from = namedFirst ? named : other;
    SgmlSet to = namedFirst ? other : named;
    boolean reversed =
        targetPath == null && Languages.isReversed(source, from.language(), to.language());

    Map<String, String> sources = new HashMap<>();
    Tally tally = new Tally(pairs);
    from.scan(source.encoding(), progress, sources::putIfAbsent, tally::skip);
    Set<String> unpaired = new HashSet<>(sources.keySet());
    to.scan(
        source.encoding(),
        progress,
        (key, text) -> {
          unpaired.remove(key);
          tally.add(sources.getOrDefault(key, ""), text, reversed);
        },
        tally::skip);
    tally.leaveOut(Tally.UNTRANSLATED, unpaired.size());
    tally.report(to.file(), progress);
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return Siblings.of(file).stream()
        .filter(sibling -> Compression.plainName(sibling).matches("(?is)[^.].*\\.sgml?"))
        .toList();
  }

  /** The file beside it of the same set and the other role whose name is the most alike. */
  private SgmlSet partner(SgmlSet named, CorpusSource source) throws IOException {
    String role = named.role().equals(SgmlSet.SOURCE) ? SgmlSet.REFERENCE : SgmlSet.SOURCE;
    List<SgmlSet> candidates = new ArrayList<>();
    for (Path sibling : companions(named.file())) {
      candidates.add(SgmlSet.of(sibling));
    }
    char[] name = named.file().toString().toCharArray();
    return candidates.stream()
        .filter(set -> set.role().equals(role) && set.id().equals(named.id()))
        .max(
            Comparator.comparingInt(
                    (SgmlSet set) -> Arrays.mismatch(name, set.file().toString().toCharArray()))
                .thenComparing(set -> Languages.same(set.language(), source.targetLanguage())))
        .orElseThrow(
            () ->
                new CoppiceException(
                    "%s: no <%s> of the set '%s' is beside it; name both files with --source and --target"
                        .formatted(named.file(), role, named.id())));
  }
}
