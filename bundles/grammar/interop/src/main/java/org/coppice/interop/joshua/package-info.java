/** Imports and exports Joshua's hierarchical systems. */
@NullMarked
package org.coppice.interop.joshua;

import org.jspecify.annotations.NullMarked;
