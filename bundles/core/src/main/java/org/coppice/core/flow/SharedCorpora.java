package org.coppice.core.flow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shared;
import org.coppice.api.cluster.Transport;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.syntax.Tree;
import org.coppice.core.syntax.StoredTrees;
import org.coppice.core.text.IntRows;
import org.coppice.core.text.LinkRows;
import org.coppice.core.text.WordList;

/** Lets tasks read a corpus. On another machine it is a set of mapped files, outside the heap. */
public final class SharedCorpora {
  private static final String WORDS = "words.bin";
  private static final String SOURCE = "source.bin";
  private static final String TARGET = "target.bin";
  private static final String LINKS = "links.bin";

  private record OfSentences() implements Transport<Sentences> {
    @Override
    public void write(Sentences text, Path folder) throws IOException {
      IntRows.write(folder.resolve(TARGET), text.size(), text::get);
    }

    @Override
    public Sentences read(Path folder, Site site) throws IOException {
      return IntRows.read(folder.resolve(TARGET));
    }
  }

  private record OfText() implements Transport<Bitext> {
    @Override
    public void write(Bitext text, Path folder) throws IOException {
      WordList.write(text.vocabulary(), folder.resolve(WORDS));
      IntRows.write(folder.resolve(SOURCE), text.size(), text.source()::get);
      IntRows.write(folder.resolve(TARGET), text.size(), text.target()::get);
    }

    @Override
    public Bitext read(Path folder, Site site) throws IOException {
      return new Bitext(
          WordList.read(folder.resolve(WORDS)),
          IntRows.read(folder.resolve(SOURCE)),
          IntRows.read(folder.resolve(TARGET)));
    }
  }

  private record OfCorpus() implements Transport<AlignedCorpus> {
    @Override
    public void write(AlignedCorpus corpus, Path folder) throws IOException {
      new OfText().write(corpus.text(), folder);
      IntRows.write(
          folder.resolve(LINKS), corpus.size(), pair -> LinkRows.row(corpus.links().get(pair)));
    }

    @Override
    public AlignedCorpus read(Path folder, Site site) throws IOException {
      return new AlignedCorpus(
          new OfText().read(folder, site), new LinkRows(IntRows.read(folder.resolve(LINKS))));
    }
  }

  private record OfTrees() implements Transport<List<Tree>> {
    @Override
    public void write(List<Tree> trees, Path folder) throws IOException {
      StoredTrees.write(trees, folder);
    }

    @Override
    public List<Tree> read(Path folder, Site site) throws IOException {
      return StoredTrees.open(folder);
    }
  }

  private SharedCorpora() {}

  /** Shares the ids of a text in one language. */
  public static Shared<Sentences> sentences(Dataflow flow, Sentences text) throws IOException {
    return flow.share(text, new OfSentences());
  }

  /** Shares pairs. */
  public static Shared<Bitext> text(Dataflow flow, Bitext text) throws IOException {
    return flow.share(text, new OfText());
  }

  /** Shares pairs with their links. */
  public static Shared<AlignedCorpus> corpus(Dataflow flow, AlignedCorpus corpus)
      throws IOException {
    return flow.share(corpus, new OfCorpus());
  }

  /** Shares the trees of pairs. */
  public static Shared<List<Tree>> trees(Dataflow flow, List<Tree> trees) throws IOException {
    return flow.share(trees, new OfTrees());
  }
}
