package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Links;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

/** What every {@link Aligner} must do. */
public abstract class AlignerContract extends ServiceContract<Aligner> {
  private final AlignedCorpus corpus = ToyCorpus.of(300);

  @Test
  void findsMostLinksOfAnEasyCorpus() throws IOException {
    List<Links> found = service().train(corpus.text(), emptyFolder(), settings(), work(1));
    assertThat(found).hasSize(corpus.size());
    int right = 0;
    int all = 0;
    for (int i = 0; i < found.size(); i++) {
      Set<String> links = new HashSet<>(Tokens.split(found.get(i).toString()));
      List<String> truth = Tokens.split(corpus.links().get(i).toString());
      right += (int) truth.stream().filter(links::contains).count();
      all += links.size() + truth.size();
    }
    assertThat(2.0 * right / all).as("F-measure").isGreaterThan(0.8);
  }

  @Test
  void givesTheSameLinksForAnyNumberOfThreads() throws IOException {
    assertThat(service().train(corpus.text(), emptyFolder(), settings(), work(3)))
        .isEqualTo(service().train(corpus.text(), emptyFolder(), settings(), work(1)));
  }

  @Test
  void alignsLaterPairsWithNewWordsFromAMovedFolder() throws IOException {
    Path folder = emptyFolder();
    service().train(corpus.text(), folder, settings(), work(1));
    WordList grown = new WordList(corpus.text().vocabulary());
    int[] source = {corpus.pair(0).source()[0], grown.add("жnew")};
    int[] target = {corpus.pair(0).target()[0], grown.add("new"), grown.add("newer")};
    AlignmentModel model = service().open(moved(folder), grown);

    Links links = model.align(source, target);
    for (int link = 0; link < links.size(); link++) {
      assertThat(links.source(link)).isLessThan(source.length);
      assertThat(links.target(link)).isLessThan(target.length);
    }
    assertThreadSafe(50, i -> model.align(corpus.pair(i).source(), corpus.pair(i).target()));
  }
}
