/** BLEU over word ids, for tuners and learners. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.bleu;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
