// Where a translation came from, and how far to trust it.
import { h } from './dom.js';

const NAMES = { correction: 'Correction', exact: 'Exact match', machine: 'Machine' };

export const originBadge = ({ kind, percent }) =>
  h('span', { class: `badge origin ${kind}` }, NAMES[kind] ?? `Repaired ${percent}% match`);

export const NO_ESTIMATE = 'This model has no estimate of confidence';

export const confidenceBadge = ({ confidence }) => confidence != null && h('span', {
  class: `badge confidence ${confidence >= 80 ? 'high' : confidence >= 60 ? 'middle' : 'low'}`,
  title: 'Confidence: how much of this translation is expected to need no editing',
}, `${confidence}% sure`);

export const passedWords = ({ passedThrough }) => passedThrough.length > 0 && h('p', { class: 'muted' }, 'Not translated: ',
  passedThrough.map((word, i) => [i > 0 && ', ', h('bdi', { class: 'passed' }, word)]));
