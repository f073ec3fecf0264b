// Shows text in its own language and direction, and numbers in one style.
import { h } from './dom.js';

const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Syrc', 'Thaa', 'Nkoo', 'Adlm', 'Rohg'];
const STARTS_ON_THE_RIGHT = new RegExp(`^\\P{L}*[${RIGHT_TO_LEFT.map((name) => `\\p{sc=${name}}`).join('')}]`, 'u');
const UNNAMED = 'und';

/** The tokenizer's mark for "no space here". */
const JOINER = '￭';

export function languageName(tag) {
  try {
    return tag === UNNAMED ? 'unnamed' : new Intl.DisplayNames('en', { type: 'language' }).of(tag);
  } catch {
    return tag;
  }
}

function isRightToLeft(tag) {
  try {
    return RIGHT_TO_LEFT.includes(new Intl.Locale(tag).maximize().script);
  } catch {
    return false;
  }
}

/** The attributes for text of a language. The language picks the Japanese or the Chinese glyphs. */
export const written = (tag, text = '') => ({
  lang: tag === UNNAMED ? '' : tag,
  dir: isRightToLeft(tag) || STARTS_ON_THE_RIGHT.test(text) ? 'rtl' : 'ltr',
});

/** The attributes for a box that text of a language is typed in. */
export const typed = (tag) => ({ ...written(tag), dir: isRightToLeft(tag) ? 'rtl' : 'auto', spellcheck: 'false' });

export const token = (text) =>
  text.split(JOINER).flatMap((part, i) => (i ? [h('span', { class: 'joiner', title: 'No space here' }, '‿'), part] : part));

/** Tokens between spaces, with those at some positions marked. */
export const sentence = (tag, tokens, marked = new Set()) =>
  h('span', { class: 'prose', ...written(tag, tokens.join(' ')) },
    tokens.map((text, i) => [i > 0 && ' ', marked.has(i) ? h('mark', {}, token(text)) : token(text)]));

/** The positions of the tokens that are in no longest common subsequence with another list. */
export function differences(tokens, other) {
  const longest = Array.from({ length: tokens.length + 1 }, () => new Uint16Array(other.length + 1));
  for (let i = tokens.length - 1; i >= 0; i--) {
    for (let j = other.length - 1; j >= 0; j--) {
      longest[i][j] = tokens[i] === other[j] ? longest[i + 1][j + 1] + 1 : Math.max(longest[i + 1][j], longest[i][j + 1]);
    }
  }
  const changed = new Set();
  for (let i = 0, j = 0; i < tokens.length; ) {
    if (tokens[i] === other[j]) [i, j] = [i + 1, j + 1];
    else if (j < other.length && longest[i][j + 1] >= longest[i + 1][j]) j++;
    else changed.add(i++);
  }
  return changed;
}

/** Plain text, with the words that another text lacks marked. It needs no spaces between words. */
export function prose(tag, text, other = text) {
  const split = (whole) => [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(whole)].map((one) => one.segment);
  const words = other === text ? [text] : split(text);
  const changed = other === text ? new Set() : differences(words, split(other));
  return h('span', { class: 'prose', ...written(tag, text) },
    words.map((word, i) => (changed.has(i) && word.trim() ? h('mark', {}, word) : word)));
}

export function fixed(value, digits = 2) {
  if (value == null) return '–';
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) > 0 ? `−${text}` : text;
}

export const count = (value) =>
  value == null ? 'countless' : value < 1e9 ? value.toLocaleString('en', { maximumFractionDigits: 1 }) : value.toExponential(1);

export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
