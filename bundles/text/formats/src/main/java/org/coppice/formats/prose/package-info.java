/** Running text with markup: HTML, Markdown and subtitles. */
@NullMarked
package org.coppice.formats.prose;

import org.jspecify.annotations.NullMarked;
