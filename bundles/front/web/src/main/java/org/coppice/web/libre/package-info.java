/** The API of LibreTranslate. */
@NullMarked
package org.coppice.web.libre;

import org.jspecify.annotations.NullMarked;
