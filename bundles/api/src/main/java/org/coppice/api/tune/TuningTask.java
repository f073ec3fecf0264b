package org.coppice.api.tune;

import java.util.function.Function;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Search;
import org.coppice.api.model.FeatureSpace;

/**
 * What a tuner works on.
 *
 * @param start the dense weights to start from
 * @param searches readies the decoder for some dense weights; any sparse weights stay as they are
 */
public record TuningTask(
    FeatureSpace features, DevSet dev, double[] start, Function<double[], Search> searches) {}
