package org.coppice.model.folder;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.TextTraits;

/**
 * An artefact with its files.
 *
 * @param folder the name of its folder under {@code parts}, or empty if it has no files
 * @param files the size and checksum of each, by relative path; empty until the part is sealed
 */
public record Part(Artefact artefact, String folder, SortedMap<String, Sum> files) {
  /**
   * A file's size, and two checksums in hexadecimal. One is not enough: all files that end in their
   * own CRC, as Coppice's and many others do, have the same CRC of that kind.
   */
  public record Sum(long bytes, String crc32c, String crc32) {}

  /** A part with no files. */
  public static Part declared(Artefact artefact) {
    return new Part(artefact, "", Collections.emptySortedMap());
  }

  /** The part that records a model's kind of text. */
  public static Part of(TextTraits text) {
    Settings settings =
        Settings.NONE
            .with("source-language", text.sourceLanguage())
            .with("target-language", text.targetLanguage())
            .with("tokenized", text.tokenized())
            .with("escaped", text.escaped());
    return declared(new Artefact(Artefact.TEXT, "", settings));
  }

  /** The kind of text that some parts record. */
  static TextTraits text(Collection<Part> parts) {
    Map<String, String> values =
        parts.stream()
            .filter(part -> part.name().equals(Artefact.TEXT))
            .<Map<String, String>>map(part -> part.artefact().settings().values())
            .findFirst()
            .orElse(Map.of());
    return new TextTraits(
        values.getOrDefault("source-language", TextTraits.UNDETERMINED),
        values.getOrDefault("target-language", TextTraits.UNDETERMINED),
        Boolean.parseBoolean(values.get("tokenized")),
        Boolean.parseBoolean(values.get("escaped")));
  }

  public String name() {
    return artefact.name();
  }

  /** The size of its files. */
  long bytes() {
    return files.values().stream().mapToLong(Sum::bytes).sum();
  }

  /** Whether this is the named artefact, or a member of the named family. */
  public boolean isAmong(Set<String> names) {
    return names.contains(name()) || names.contains(artefact.family());
  }
}
