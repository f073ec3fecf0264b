package org.coppice.joint.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.model.TranslationFeatures;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * Two features for each network that the stage of the same name trained: its words and its moves. A
 * last one counts words. It offsets the networks' taste for short output, which the search's own
 * word count cannot do: the search does not see the networks, and would write far too much.
 */
@Component(property = Services.NAME + "=" + JointFeatures.NAME)
public final class JointFeatures implements FeatureFunction {
  static final String NAME = "joint-model";

  static Path file(Path folder, View view) {
    return folder.resolve(view.featureName() + ".bin");
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    String folder = settings.values().get("folder");
    if (folder == null) {
      throw new UsageException(NAME + " must be trained; add it to the pipeline as a stage");
    }
    Map<View, Network> networks = new EnumMap<>(View.class);
    try {
      for (View view : View.values()) {
        networks.put(view, Network.read(file(Path.of(folder), view)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Bound(networks);
  }

  private record Bound(Map<View, Network> networks) implements Features {
    @Override
    public List<String> denseNames() {
      List<String> names = new ArrayList<>();
      for (View view : networks.keySet()) {
        names.add(view.featureName());
        names.add(view.featureName() + "-moves");
      }
      names.add("joint-length");
      return names;
    }

    @Override
    public boolean readsTranslations() {
      return true;
    }

    @Override
    public TranslationFeatures forSentence(int[] sentence) {
      List<ViewScorer> scorers =
          networks.entrySet().stream().map(e -> new ViewScorer(e.getKey(), e.getValue())).toList();
      return (words, links, values) -> {
        int index = 0;
        for (ViewScorer scorer : scorers) {
          scorer.score(new AlignedPair(sentence, words, links));
          values.dense(index++, scorer.words);
          values.dense(index++, scorer.moves);
        }
        values.dense(index, words.length);
      };
    }
  }
}
