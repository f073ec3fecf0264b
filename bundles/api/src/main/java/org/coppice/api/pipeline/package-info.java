/** Training as a pipeline of stages, the jobs that run it, and the model folder that it fills. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.api.pipeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
