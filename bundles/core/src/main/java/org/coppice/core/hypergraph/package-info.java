/** Packed forests, and the algorithms over them. For Coppice's own bundles only. */
@NullMarked
package org.coppice.core.hypergraph;

import org.jspecify.annotations.NullMarked;
