/** The SGML test sets of WMT and NIST. */
@NullMarked
package org.coppice.formats.sgml;

import org.jspecify.annotations.NullMarked;
