// Where a translation came from, and how far to trust it.
import { h } from './dom.js';

const NAMES = { correction: 'Correction', exact: 'Exact match', machine: 'Machine' };

export const originBadge = ({ kind, percent }) =>
  h('span', { class: `badge origin ${kind}` }, NAMES[kind] ?? `Repaired ${percent}% match`);
