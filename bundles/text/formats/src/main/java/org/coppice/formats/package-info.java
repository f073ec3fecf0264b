/** The corpus formats that span several files: two plain files, a folder and an archive. */
@NullMarked
package org.coppice.formats;

import org.jspecify.annotations.NullMarked;
