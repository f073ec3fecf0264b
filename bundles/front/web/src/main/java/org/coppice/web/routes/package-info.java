/** Coppice's own routes, under {@code /api}. */
@NullMarked
package org.coppice.web.routes;

import org.jspecify.annotations.NullMarked;
