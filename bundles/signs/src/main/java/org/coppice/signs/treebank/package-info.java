/** Sign grammars from dependency treebanks. */
@NullMarked
package org.coppice.signs.treebank;

import org.jspecify.annotations.NullMarked;
