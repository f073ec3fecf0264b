/** Dependency treebanks in the CoNLL-U format of Universal Dependencies. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.conllu;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
