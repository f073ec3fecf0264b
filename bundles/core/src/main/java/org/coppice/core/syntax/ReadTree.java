package org.coppice.core.syntax;

import org.coppice.api.syntax.Tree;

/**
 * A tree as a file has it.
 *
 * @param line where it starts, from 1
 * @param blanksBefore the empty lines since the tree before it; each may stand for a failed parse
 * @param contracted the same tree with one leaf for each multiword token; often {@code tree} itself
 */
record ReadTree(long line, int blanksBefore, Tree tree, Tree contracted) {}
