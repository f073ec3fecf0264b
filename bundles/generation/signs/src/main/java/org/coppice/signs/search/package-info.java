/** What bag generators share: a budget of combinations, an index of partners and a trace. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.signs.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
