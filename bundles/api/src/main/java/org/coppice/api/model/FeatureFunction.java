package org.coppice.api.model;

import org.coppice.api.Settings;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: a family of dense or sparse features. Thread-safe. */
@ConsumerType
public interface FeatureFunction {
  /** The features for one model's words and rules. */
  Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings);
}
