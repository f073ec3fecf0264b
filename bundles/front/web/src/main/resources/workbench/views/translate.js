import { at, post } from '../lib/api.js';
import { capitalised, card, choices, empty, field, form, h, put, region, table, warnings } from '../lib/dom.js';
import { linkDiagram } from '../lib/links.js';
import { closeRule } from '../lib/rule-panel.js';
import { fixed, languageName, prose, typed } from '../lib/text.js';
import { derivationTree } from '../lib/tree.js';

const ALTERNATIVES = 4;

/** Each feature's share as a bar, and for an alternative, where it loses to the best. */
function shares(translation, best) {
  const used = translation.features.filter((one, i) => one.share || best.features[i]?.share);
  const widest = Math.max(...used.map(({ share }) => Math.abs(share)), 1e-9);
  const rival = translation !== best && best.features.some(({ share }) => share);
  const number = (value, digits) => h('td', { class: 'number' }, fixed(value, digits));
  const ofBest = (name) => best.features.find((one) => one.name === name)?.share ?? 0;
  const heading = (name) => h('th', { class: 'number' }, name);
  return table(
    [h('th', {}, 'Feature'), ['Value', 'Weight', 'Share'].map(heading), h('td'), rival && heading('Against best')],
    [
      used.map(({ name, value, weight, share }) => h('tr', { class: 'feature' },
        h('td', { class: 'whole' }, name), number(value), number(weight, 3), number(share),
        h('td', { class: 'share' }, h('span', { class: share < 0 ? 'loss' : 'gain', style: { width: `${(50 * Math.abs(share)) / widest}%` } })),
        rival && number(share - ofBest(name)))),
      h('tr', { class: 'total' }, h('td', { colspan: 3 }, 'Score'), number(translation.score), h('td'), rival && number(translation.score - best.score)),
    ]);
}

function piece(model, explanation, go) {
  const diagram = linkDiagram(model, explanation);
  return card('Word links', diagram,
    h('h2', {}, 'Derivation', h('small', {}, 'Choose a rule to see where it came from')),
    derivationTree(model, explanation.derivation, go, diagram.lightSpans),
    Object.entries(explanation.notes).map(([heading, lines]) =>
      h('details', {}, h('summary', {}, capitalised(heading)), h('pre', {}, lines.join('\n')))));
}

function results(model, text, translations, go) {
  const [best] = translations;
  const problems = h('div');
  const features = h('div', { class: 'scroller' });
  const pieces = h('div', { class: 'stack' });
  let chosen;
  const list = choices('Translations',
    translations.map((one) => [prose(model.target, one.text, best.text), h('span', { class: 'number muted' }, fixed(one.score))]),
    (index) => {
      chosen = translations[index];
      closeRule();
      put(problems, warnings(chosen.problems));
      put(pieces, chosen.pieces.map((one) => piece(model, one, go)));
      put(features, chosen.features.some(({ share }) => share) ? shares(chosen, best)
        : h('p', { class: 'muted' }, 'No feature scored this translation.'));
    });
  list.classList.add('translations');
  const actions = h('div', { class: 'row' },
    model.has.rules && h('button', { onclick: () => go('correct', { source: text, target: chosen.text }) }, 'Correct this'),
    model.has.signs && h('button', { onclick: () => go('generation', text) }, 'Step through its generation'));
  return [
    h('div', { class: 'columns' },
      card(['Translation', translations.length > 1 && h('small', {}, 'and its alternatives')], list, problems, actions),
      card('Shares of the score', features)),
    pieces,
  ];
}

export default {
  id: 'translate',
  title: 'Translate',
  summary: 'Translate a sentence, and see why it came out as it did.',
  needsModel: true,
  create(model, go) {
    const source = h('textarea', { id: 'source', rows: 1, required: true, ...typed(model.source) });
    const nothing = () => empty('Nothing translated yet', 'Type a sentence and press Enter. Shift+Enter starts a new line.');
    const output = region(nothing());
    const send = () => output.load(async () => {
      const text = source.value.trim();
      if (!text) return nothing();
      const { translations } = await post(at(model, 'explain'), { text, alternatives: ALTERNATIVES });
      return results(model, text, translations, go);
    });
    const label = `Text to translate (${languageName(model.source)}${model.tokenized ? ', as tokens between spaces' : ''})`;
    return {
      content: [form(send, h('div', { class: 'row bottom' }, field(label, source), h('button', { class: 'primary' }, 'Translate'))), output],
      shown: () => source.focus(),
    };
  },
};
