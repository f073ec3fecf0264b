/** Matrix products by OpenBLAS. */
@NullMarked
package org.coppice.openblas;

import org.jspecify.annotations.NullMarked;
