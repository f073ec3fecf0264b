/** What the commands learn and forest share and print. */
@NullMarked
package org.coppice.shell.learn;

import org.jspecify.annotations.NullMarked;
