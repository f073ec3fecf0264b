// The side panel: a rule, its competitors, and the training pairs that it came from.
import { at, post } from './api.js';
import { h, put, region } from './dom.js';
import { ruleTable, sameRule, side } from './rule.js';
import { count, plural, sentence } from './text.js';

const NOT_IN_TABLE = {
  'pass-through': 'The word was copied as it stands: no rule for it scored better.',
  glue: 'Glue joins two phrases in their order. It is not in the rule table.',
  supplied: 'A glossary term or a protected placeholder. It is not in the rule table.',
  'exact-match': 'This very text was corrected, or is in the training corpus, so its translation was taken whole.',
  equivalence: 'An entry of the bilingual lexicon.',
};

const panel = document.getElementById('rule-panel');
let opener;

export function closeRule() {
  if (panel.hidden) return;
  panel.hidden = true;
  opener?.classList.remove('open');
  opener?.focus();
  opener = undefined;
}

document.addEventListener('keydown', (event) => event.key === 'Escape' && !event.isComposing && closeRule());

/** The positions of a rule's words in a sentence, where a gap stands for at least one word. */
function positions(symbols, tokens) {
  function match(symbol, from, adjacent) {
    if (symbol === symbols.length) return [];
    if (symbols[symbol].gap >= 0) return from < tokens.length ? match(symbol + 1, from + 1, false) : null;
    for (let i = from; i < (adjacent ? from + 1 : tokens.length); i++) {
      const rest = tokens[i] === symbols[symbol].text && match(symbol + 1, i + 1, true);
      if (rest) return [i, ...rest];
    }
    return null;
  }
  return new Set(match(0, 0, false));
}

function example(model, rule, pair, go) {
  const origin = pair.number
    ? h('button', { class: 'link', title: 'Show its forest', onclick: () => go('forest', pair) }, `Pair ${pair.number}`)
    : h('span', { class: 'muted' }, 'A correction');
  return h('li', {}, origin,
    sentence(model.source, pair.source, positions(rule.source, pair.source)),
    sentence(model.target, pair.target, positions(rule.target, pair.target)));
}

async function details(model, used, go) {
  const absent = h('p', { class: 'muted' }, NOT_IN_TABLE[used.kind] ?? 'The rule table does not hold this rule.');
  if (!model.has.rules || used.kind === 'equivalence') return absent;
  const { label, source, target } = used;
  const { rule, rank, total, competitors, examples } = await post(at(model, 'rule'), { label, source, target, limit: 8 });
  const listed = rule && !competitors.some((other) => sameRule(other, rule)) ? [...competitors, rule] : competitors;
  const standing = total === 1 ? 'The only rule' : `Number ${count(rank)} of the ${count(total)} rules`;
  return [
    rule ? h('p', { class: 'muted' }, `${standing} with this source side.`, rule.pairs > 0 && ` Seen in ${plural(rule.pairs, 'pair')}.`) : absent,
    total > 0 && [
      h('h3', {}, 'Competitors'),
      ruleTable(model, listed, (other) => openRule(model, other, opener, go), { compact: true, chosen: rule }),
    ],
    rule && [
      h('h3', {}, 'Training sentences'),
      examples.length ? h('ol', { class: 'examples' }, examples.map((pair) => example(model, rule, pair, go)))
        : h('p', { class: 'muted' }, 'The model keeps no sentence for this rule.'),
    ],
  ];
}

export function openRule(model, rule, from, go) {
  opener?.classList.remove('open');
  opener = from;
  opener?.classList.add('open');
  const body = region(h('p', { class: 'muted' }, 'Looking it up…'));
  put(panel,
    h('header', {}, h('h2', {}, 'Rule'), h('button', { onclick: closeRule }, 'Close ', h('kbd', {}, 'Esc'))),
    h('p', { class: 'rule-title' }, rule.label !== 'X' && h('span', { class: 'badge' }, rule.label),
      side(model.source, rule.source), h('span', { class: 'muted' }, '→'), side(model.target, rule.target)),
    body);
  panel.hidden = false;
  panel.focus({ preventScroll: true });
  body.load(() => details(model, rule, go));
}
