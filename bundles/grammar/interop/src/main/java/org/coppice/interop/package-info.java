/** What the importers of other toolkits' models share. */
@NullMarked
package org.coppice.interop;

import org.jspecify.annotations.NullMarked;
