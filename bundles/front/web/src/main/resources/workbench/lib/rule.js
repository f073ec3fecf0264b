// Rules as the page writes them. A gap is a numbered chip, so no word can be taken for one.
import { h, table } from './dom.js';
import { count, token, written } from './text.js';

const GAP_COLOURS = 4;

export const gapChip = (gap, label = 'X') =>
  h('span', { class: `gap gap-${gap % GAP_COLOURS}`, dir: 'ltr', title: `Gap ${gap + 1}` }, label, h('sub', {}, gap + 1));

export const side = (tag, symbols) =>
  h('span', { class: 'side', ...written(tag, symbols.filter(({ gap }) => gap < 0).map(({ text }) => text).join(' ')) },
    symbols.length ? symbols.map(({ text, gap }) => (gap < 0 ? h('bdi', {}, token(text)) : gapChip(gap, text)))
      : h('i', { class: 'muted' }, 'nothing'));

export const sameRule = (a, b) =>
  a.label === b.label && JSON.stringify([a.source, a.target]) === JSON.stringify([b.source, b.target]);

const score = (value) =>
  value == null ? '–' : value !== 0 && Math.abs(value) < 0.0005 ? value.toExponential(0).replace('-', '−') : value.toFixed(3);

/** A table of rules, each of which can be opened. A compact one is for rules with one source side. */
export function ruleTable(model, rules, open, { compact = false, chosen } = {}) {
  const scores = Object.keys(rules[0].scores).filter((name) => !compact || /^p\([ef]\|[ef]\)$/.test(name));
  const labelled = rules.some((rule) => rule.label !== 'X');
  const numbers = (tag, cells) => cells.map((cell) => h(tag, { class: 'number' }, cell));
  return table(
    [labelled && h('th', {}, 'Label'), !compact && h('th', {}, 'Source'), h('th', {}, 'Target'),
      numbers('th', ['Count', ...(compact ? [] : ['Pairs']), ...scores])],
    rules.map((rule) => {
      const button = h('button', { type: 'button', class: 'plain' }, side(model.target, rule.target));
      return h('tr', { class: 'openable', 'aria-current': chosen && sameRule(rule, chosen) ? 'true' : null, onclick: () => open(rule, button) },
        labelled && h('td', {}, rule.label),
        !compact && h('td', {}, side(model.source, rule.source)),
        h('td', {}, button),
        numbers('td', [count(rule.count), ...(compact ? [] : [count(rule.pairs)]), ...scores.map((name) => score(rule.scores[name]))]));
    }));
}
