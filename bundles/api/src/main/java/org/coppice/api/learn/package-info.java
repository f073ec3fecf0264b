/** Discriminative training on forests: learners, forest generators and their operators. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.learn;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
