/**
 * Where the cluster bundle meets the engine that moves its bytes. Spark cannot live inside the
 * framework, so the launcher implements one half and exports this package. It is no public API.
 */
@NullMarked
package org.coppice.cluster.engine;

import org.jspecify.annotations.NullMarked;
