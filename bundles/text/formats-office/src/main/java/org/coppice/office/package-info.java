/** Word, Excel, PowerPoint and OpenDocument text, through the Okapi Framework's filters. */
@NullMarked
package org.coppice.office;

import org.jspecify.annotations.NullMarked;
