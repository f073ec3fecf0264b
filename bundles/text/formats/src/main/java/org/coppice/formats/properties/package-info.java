/** Java resource bundles. */
@NullMarked
package org.coppice.formats.properties;

import org.jspecify.annotations.NullMarked;
