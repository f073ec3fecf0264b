/** Checks pipelines, and runs them as jobs. */
@NullMarked
package org.coppice.pipeline.run;

import org.jspecify.annotations.NullMarked;
