package org.coppice.model.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.text.IntRows;
import org.coppice.core.text.LinkRows;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;

/** The files of the corpus, its links and the dev set, each in its artefact's folder. */
public final class CorpusFiles {
  /** The artefact with the held-out pairs whose rules join the table, written as a dev set. */
  public static final String HELD_OUT = "held-out";

  private static final FileFormat PROVENANCE = new FileFormat("provenance", 1);
  private static final FileFormat DEV = new FileFormat("dev set", 1);

  private CorpusFiles() {}

  /** Writes the training pairs. */
  public static void writeCorpus(Path folder, Bitext text, Provenance provenance)
      throws IOException {
    IntRows.write(folder.resolve("source.bin"), text.size(), text.source()::get);
    IntRows.write(folder.resolve("target.bin"), text.size(), text.target()::get);
    PROVENANCE.write(
        folder.resolve("provenance.bin"),
        out -> {
          out.writeInt(provenance.given());
          out.writeInts(provenance.indices());
        });
  }

  static Bitext readCorpus(Path folder, Vocabulary vocabulary) throws IOException {
    return new Bitext(
        vocabulary,
        IntRows.read(folder.resolve("source.bin")),
        IntRows.read(folder.resolve("target.bin")));
  }

  static Provenance readProvenance(Path folder) throws IOException {
    BinaryInput in = PROVENANCE.read(folder.resolve("provenance.bin"));
    return new Provenance(in.readInt(), in.readInts());
  }

  /** Writes the links of each training pair. */
  public static void writeLinks(Path folder, int pairs, IntFunction<Links> links)
      throws IOException {
    IntRows.write(folder.resolve("links.bin"), pairs, pair -> LinkRows.row(links.apply(pair)));
  }

  static List<Links> readLinks(Path folder) throws IOException {
    return new LinkRows(IntRows.read(folder.resolve("links.bin")));
  }

  /**
   * Writes a dev set as spellings, so that it outlasts a growing vocabulary.
   *
   * @param entries for each sentence, the tokens of its source and then of each reference
   */
  public static void writeDev(Path folder, List<List<List<String>>> entries) throws IOException {
    DEV.write(
        folder.resolve("dev.bin"),
        out -> {
          out.writeInt(entries.size());
          for (List<List<String>> entry : entries) {
            out.writeInt(entry.size());
            for (List<String> tokens : entry) {
              out.writeString(String.join(" ", tokens));
            }
          }
        });
  }

  /** A model's {@link #HELD_OUT} pairs, perhaps none. */
  public static Bitext readHeldOut(ModelView model) throws IOException {
    DevSet pairs =
        model.find(HELD_OUT).isEmpty()
            ? new DevSet(List.of(), List.of())
            : readDev(
                model.folder(HELD_OUT),
                new WordList(model.vocabulary()),
                UnknownWords.StandIns.NONE);
    return new Bitext(
        model.vocabulary(),
        Sentences.of(pairs.sources()),
        Sentences.of(pairs.references().stream().map(all -> all.get(0)).toList()));
  }

  /** Reads a dev set, and adds its unknown words to {@code words}. */
  public static DevSet readDev(Path folder, GrowingVocabulary words, UnknownWords.StandIns standIns)
      throws IOException {
    BinaryInput in = DEV.read(folder.resolve("dev.bin"));
    List<int[]> sources = new ArrayList<>();
    List<List<int[]>> references = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      List<int[]> entry = new ArrayList<>();
      for (int sentences = in.readInt(); sentences > 0; sentences--) {
        List<String> tokens = Tokens.split(in.readString());
        entry.add(words.addAll(entry.isEmpty() ? standIns.rewrite(tokens) : tokens));
      }
      sources.add(entry.remove(0));
      references.add(entry);
    }
    return new DevSet(sources, references);
  }
}
