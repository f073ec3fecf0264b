package org.coppice.api.pipeline;

import org.coppice.api.Settings;

/**
 * One named part of a model: a folder of files, the service that reads it, or both.
 *
 * <p>A name with a colon, such as {@code lm:classes}, is a member of the family before the colon.
 * Plug-ins may make up names of their own.
 *
 * @param service the name of the service that opens it, or empty
 * @param settings the settings that it was made with, which that service gets again
 */
public record Artefact(String name, String service, Settings settings) {
  /** The {@link TextTraits}. */
  public static final String TEXT = "text";

  /** The words of both languages. A later version never gives an id to another word. */
  public static final String VOCABULARY = "vocabulary";

  /** The source tokenizer's folder. A tokenised model has none. */
  public static final String SOURCE_TOKENIZER = "tokenizer:source";

  /** The target tokenizer's folder. A tokenised model has none. */
  public static final String TARGET_TOKENIZER = "tokenizer:target";

  /** The training pairs as word ids. */
  public static final String CORPUS = "corpus";

  /** The dev set. */
  public static final String DEV = "dev";

  /** The word links of the training pairs. */
  public static final String LINKS = "links";

  /** The aligner's folder. There is none if the user gave all the links. */
  public static final String ALIGNER = "aligner";

  /** The rule store's folder. */
  public static final String TABLE = "table";

  /** The extractor that made the table, with its settings. It has no files. */
  public static final String EXTRACTOR = "extractor";

  /** The decoder, with its settings. It has no files, and defaults to {@code chart}. */
  public static final String DECODER = "decoder";

  /** The stand-ins for unknown words. Without it, such words are passed through. */
  public static final String STAND_INS = "stand-ins";

  /** The pairs that were added after training, which training again replays. */
  public static final String ADDED_PAIRS = "added-pairs";

  /** The family of language models. A member is named after its feature. */
  public static final String LM = "lm";

  /**
   * The family of feature functions. A member's files, if any, reach its function as the setting
   * {@code folder}. Without any member, a model has {@code rule-scores} and {@code penalties}.
   */
  public static final String FEATURE = "feature";

  /** The family of weight sets, such as {@code dense} and {@code default}. */
  public static final String WEIGHTS = "weights";

  /** The family of translation engines, tried in order. Without any, it is {@code statistical}. */
  public static final String ENGINE = "engine";

  /** An artefact that needs no service. */
  public static Artefact named(String name) {
    return new Artefact(name, "", Settings.NONE);
  }

  /** The name of a family's member. */
  public static String member(String family, String member) {
    return family + ":" + member;
  }

  /** The name up to the colon, or all of it. */
  public String family() {
    int colon = name.indexOf(':');
    return colon < 0 ? name : name.substring(0, colon);
  }

  /** The name after the colon, or all of it. */
  public String memberName() {
    return name.substring(name.indexOf(':') + 1);
  }
}
