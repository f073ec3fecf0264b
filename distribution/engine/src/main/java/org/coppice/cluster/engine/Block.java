package org.coppice.cluster.engine;

import java.io.Serializable;

/** Bytes on their way to a partition, in which blocks are sorted by their order. */
public record Block(int partition, long order, byte[] bytes) implements Serializable {}
