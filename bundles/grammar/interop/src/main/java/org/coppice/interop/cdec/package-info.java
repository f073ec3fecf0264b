/** Imports and exports cdec's SCFG systems. */
@NullMarked
package org.coppice.interop.cdec;

import org.jspecify.annotations.NullMarked;
