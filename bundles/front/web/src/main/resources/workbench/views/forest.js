import { at, get } from '../lib/api.js';
import { card, choices, empty, field, form, h, put, region, scroller } from '../lib/dom.js';
import { linkDiagram } from '../lib/links.js';
import { openRule } from '../lib/rule-panel.js';
import { side } from '../lib/rule.js';
import { count, differences, fixed, sentence, token, written } from '../lib/text.js';
import { derivationTree, phrases } from '../lib/tree.js';

const PAGE = 10;
const DERIVATIONS = 200;

/** Most derivations differ only in how they cut the sentence, so only the reference gets several. */
const [TRANSLATIONS, WAYS] = [8, 3];

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
const rulesOf = ({ derivation }) => phrases(derivation).flatMap(nodesOf);
const identity = ({ sourceSpan, source, target, children }) => JSON.stringify([sourceSpan, source, target, children.map((child) => child.sourceSpan)]);

/** The derivations packed into one chart: under each span of the source, the rules that cover it. */
function packed(model, pair, derivations, go) {
  const edges = new Map();
  for (const candidate of derivations) {
    for (const rule of rulesOf(candidate)) {
      const known = edges.get(identity(rule));
      edges.set(identity(rule), { rule, reference: candidate.reference || Boolean(known?.reference) });
    }
  }
  const width = ({ rule }) => rule.sourceSpan.end - rule.sourceSpan.start;
  const buttons = new Map([...edges].sort(([, a], [, b]) => width(a) - width(b) || b.reference - a.reference).map(([key, { rule, reference }]) => {
    const button = h('button', {
      class: reference ? 'edge reference' : 'edge',
      style: { 'grid-column': `${rule.sourceSpan.start + 1} / ${rule.sourceSpan.end + 1}` },
      onclick: () => openRule(model, rule, button, go),
    }, side(model.target, rule.target));
    return [key, button];
  }));
  const element = scroller('Packed forest', h('div', {
    class: 'packed', ...written(model.source, pair.source.join(' ')),
    style: { 'grid-template-columns': `repeat(${pair.source.length}, minmax(max-content, 1fr))` },
  }, pair.source.map((word) => h('bdi', { class: 'word' }, token(word))), [...buttons.values()]));
  element.light = (candidate) => {
    const used = new Set(rulesOf(candidate).map(identity));
    buttons.forEach((button, key) => button.classList.toggle('lit', used.has(key)));
  };
  return element;
}

async function forestOf(model, number, go) {
  const { pair, size, references, referenceProbability, derivations } = await get(at(model, `pairs/${number}/forest`), { limit: DERIVATIONS });
  const groups = [...Map.groupBy(derivations, ({ target }) => JSON.stringify(target)).values()];
  const shown = groups
    .filter((ways, i) => i < TRANSLATIONS || ways[0].reference)
    .flatMap((ways) => ways.slice(0, ways[0].reference ? WAYS : 1));
  const chart = packed(model, pair, shown, go);
  const tree = h('div');
  const list = choices('Derivations', shown.map(({ target, score, reference }) => [
    sentence(model.target, target, differences(target, pair.target)),
    reference && h('span', { class: 'badge done' }, 'reference'),
    h('span', { class: 'number muted' }, fixed(score)),
  ]), (index) => {
    chart.light(shown[index]);
    put(tree, derivationTree(model, shown[index].derivation, go));
  });
  list.classList.add('derivations');
  const figure = (value, name) => h('div', {}, h('strong', {}, value), h('span', { class: 'muted' }, name));
  return [
    card(`Pair ${pair.number}`, linkDiagram(model, pair), h('div', { class: 'figures' },
      figure(count(size), 'derivations'), figure(count(references), 'give the reference'),
      figure(`${fixed(100 * referenceProbability, 1)}%`, 'of the probability is theirs'))),
    card(['The best derivations', h('small', {}, 'by translation, and scored against the first')], list, tree),
    card(['The same, packed', h('small', {}, 'Solid rules are in a reference; shaded ones are in the chosen derivation')], chart),
  ];
}

export default {
  id: 'forest',
  title: 'Forest',
  summary: 'See the derivations that training weighs against each other for one sentence pair.',
  needsModel: true,
  obstacle: (model) => !model.has.corpus && ['This model has no training pairs', 'A forest needs a model that was trained on a corpus.'],
  create(model, go) {
    const words = h('input', { id: 'pair-words', type: 'search', dir: 'auto', spellcheck: 'false' });
    const number = h('input', { id: 'pair-number', class: 'short', type: 'number', min: 1, required: true });
    const output = region(empty('No pair chosen', 'Choose a training pair from the list.'));
    const pairs = region();

    function open(chosen) {
      number.value = chosen;
      for (const item of pairs.querySelectorAll('.pair')) item.ariaCurrent = item.value === String(chosen) ? 'true' : null;
      output.load(() => forestOf(model, chosen, go));
    }

    const list = (offset) => pairs.load(async () => {
      const page = await get(at(model, 'pairs'), { contains: words.value, offset, limit: PAGE });
      if (!page.total) return h('p', { class: 'muted' }, 'No pair has these words.');
      if (!number.value) open(page.pairs[0].number);
      const turn = (label, to) => h('button', {
        disabled: to < 0 || to >= page.total,
        onclick: () => list(to).then(() => pairs.querySelector('.pair')?.focus()),
      }, label);
      return [
        h('div', { class: 'choices tall' }, page.pairs.map((pair) =>
          h('button', { class: 'pair', value: pair.number, 'aria-current': String(pair.number) === number.value && 'true', onclick: () => open(pair.number) },
            h('span', { class: 'muted' }, pair.number), sentence(model.source, pair.source)))),
        h('div', { class: 'row' }, h('span', { class: 'muted' }, `${count(offset + 1)}–${count(offset + page.pairs.length)} of ${count(page.total)}`),
          h('span', { class: 'row end' }, turn('Back', offset - PAGE), turn('Next', offset + PAGE))),
      ];
    });

    return {
      content: h('div', { class: 'with-margin' }, output, card('Training pairs',
        form(() => list(0), h('div', { class: 'row bottom' }, field('With the words', words), h('button', {}, 'Find'))),
        pairs,
        form(() => open(number.value), h('div', { class: 'row bottom' }, field('Pair number', number), h('button', {}, 'Show'))))),
      shown(pair) {
        if (pair) open(pair.number);
        if (!pairs.querySelector('.pair')) list(0);
      },
    };
  },
};
