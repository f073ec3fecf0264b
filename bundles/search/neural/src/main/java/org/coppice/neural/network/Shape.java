package org.coppice.neural.network;

/**
 * The sizes of a Transformer.
 *
 * @param width the units of each layer, a multiple of {@value #WIDTH_STEP}
 * @param subwords how many it reads
 * @param outputs how many it predicts, which are the first ones
 */
public record Shape(int width, int encoderLayers, int decoderLayers, int subwords, int outputs) {
  public static final int WIDTH_STEP = 32;

  static final int HEADS = 4;
}
