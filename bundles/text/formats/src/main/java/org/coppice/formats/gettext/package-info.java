/** gettext catalogues: PO and MO. */
@NullMarked
package org.coppice.formats.gettext;

import org.jspecify.annotations.NullMarked;
