import { at, get, post } from '../lib/api.js';
import { BATCH, translateBatch } from '../lib/batches.js';
import { capitalised, card, choices, copyButton, empty, field, form, h, options, put, region, table, warnings } from '../lib/dom.js';
import { meaning } from '../lib/features.js';
import { linkDiagram } from '../lib/links.js';
import { confidenceBadge, NO_ESTIMATE, originBadge, passedWords } from '../lib/origin.js';
import { closeRule } from '../lib/rule-panel.js';
import { fixed, languageName, prose, typed } from '../lib/text.js';
import { derivationTree } from '../lib/tree.js';

const ALTERNATIVES = 4;
const EXPLAINED_CHARACTERS = 1000;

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
        h('td', {}, h('span', { class: 'whole' }, name), h('small', {}, meaning(name))), number(value), number(weight, 3), number(share),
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
      h('details', heading === 'doubted words' ? { open: '' } : {}, h('summary', {}, capitalised(heading)), h('pre', {}, lines.join('\n')))));
}

function results(model, text, translations, go) {
  const [best] = translations;
  const problems = h('div', { class: 'stack' });
  const features = h('div', { class: 'scroller' });
  const pieces = h('div', { class: 'stack' });
  let chosen;
  const list = choices('Translations',
    translations.map((one) => [prose(model.target, one.text, best.text), h('span', { class: 'number muted' }, fixed(one.score))]),
    (index) => {
      chosen = translations[index];
      closeRule();
      put(problems,
        h('p', { class: 'row' }, originBadge(chosen.origin), confidenceBadge(chosen.quality) || h('span', { class: 'muted' }, NO_ESTIMATE)),
        passedWords(chosen.quality), warnings([...chosen.problems, ...chosen.warnings]));
      put(pieces, chosen.pieces.map((one) => piece(model, one, go)));
      put(features, chosen.features.some(({ share }) => share) ? shares(chosen, best)
        : h('p', { class: 'muted' }, 'No feature scored this translation.'));
    });
  list.classList.add('translations');
  const actions = h('div', { class: 'row' },
    model.has.rules && h('button', { onclick: () => go('correct', { source: text, target: chosen.text }) }, 'Correct this'),
    model.has.signs && h('button', { onclick: () => go('generation', text) }, 'Step through its generation'),
    copyButton(() => chosen.text));
  return [
    h('div', { class: 'columns' },
      card(['Translation', translations.length > 1 && h('small', {}, 'and its alternatives')], list, problems, actions),
      card(['Shares of the score', h('small', {}, 'Each is a value times its weight, and the highest sum wins')], features)),
    pieces,
  ];
}

async function explained(model, text, weights, go) {
  const { translations } = await post(at(model, 'explain'), { text, weights, alternatives: ALTERNATIVES });
  return results(model, text, translations, go);
}

const isExplainable = (text) => [...text].length <= EXPLAINED_CHARACTERS;

/** A longer text keeps its paragraphs, and the one that is chosen is explained. */
async function paragraphs(model, text, weights, go) {
  const parts = text.split(/(\s*\n\s*)/);
  const sources = parts.filter((unused, i) => i % 2 === 0);
  const translations = [];
  for (let i = 0; i < sources.length; i += BATCH) {
    translations.push(...await translateBatch(model, sources.slice(i, i + BATCH).map((source) => ({ source })), { weights }));
  }
  const whole = parts.map((part, i) => (i % 2 ? part : translations[i / 2].text)).join('');
  const detail = region();
  const list = choices('Paragraphs', translations.map((one) => prose(model.target, one.text)), (index) => detail.load(async () =>
    (isExplainable(sources[index]) ? explained(model, sources[index], weights, go)
      : empty('This paragraph is too long to explain', 'Translate one of its sentences by itself.'))));
  list.classList.add('paragraphs');
  return [
    card(['The whole text', h('small', {}, 'Choose a paragraph to see why it came out so')], list, h('div', { class: 'row' }, copyButton(() => whole))),
    detail,
  ];
}

export default {
  id: 'translate',
  title: 'Translate',
  summary: 'Translate a text, and see why it came out as it did.',
  needsModel: true,
  create(model, go) {
    const source = h('textarea', { id: 'source', rows: 1, required: true, ...typed(model.source) });
    const nothing = () => empty('Nothing translated yet', 'Type a sentence and press Enter. Shift+Enter starts a new line.');
    const output = region(nothing());
    const send = () => output.load(async () => {
      const text = source.value.trim();
      if (!text) return nothing();
      return (isExplainable(text) && !text.includes('\n') ? explained : paragraphs)(model, text, weights.value, go);
    });
    const weights = h('select', { id: 'weights', onchange: send });
    const weightsField = field('Weight set', weights);
    function offer(names) {
      const chosen = weights.value;
      put(weights, options(names));
      if (names.includes(chosen)) weights.value = chosen;
      weightsField.hidden = names.length < 2;
    }
    offer(model.weights);
    const label = `Text to translate (${languageName(model.source)}${model.tokenized ? ', as tokens between spaces' : ''})`;
    return {
      content: [form(send, h('div', { class: 'row bottom' }, field(label, source), weightsField, h('button', { class: 'primary' }, 'Translate'))), output],
      shown() {
        source.focus();
        // Training may have added a set. If the list does not come, the old one serves.
        get('api/models').then((all) => offer(all.find((one) => one.name === model.name).weights), () => {});
      },
    };
  },
};
