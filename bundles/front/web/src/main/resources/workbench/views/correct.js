import { at, get, post } from '../lib/api.js';
import { card, empty, field, form, h, region, table, warnings } from '../lib/dom.js';
import { languageName, plural, prose, typed } from '../lib/text.js';
import { derivationTree } from '../lib/tree.js';

const explain = async (model, text) => (await post(at(model, 'explain'), { text, alternatives: 1 })).translations;

const isLookedUp = (translation) => translation.pieces.some(({ derivation }) => derivation.kind === 'exact-match');

function change(model, text, [before], [after, next], go) {
  const line = (name, content) => [h('dt', {}, name), h('dd', { class: name.toLowerCase().replace(' ', '-') }, content)];
  const decoded = isLookedUp(after) && next ? next : after;
  return card(prose(model.source, text),
    h('dl', { class: 'change' },
      line('Before', prose(model.target, before.text, after.text)),
      line('Now', [prose(model.target, after.text, before.text), before.text === after.text && h('span', { class: 'badge' }, 'unchanged')]),
      decoded !== after && line('Rules alone', prose(model.target, decoded.text, after.text))),
    decoded.pieces.map(({ derivation }) => derivationTree(model, derivation, go)));
}

async function log(model) {
  const { total, pairs } = await get(at(model, 'corrections'));
  if (!total) return card('Corrections so far', h('p', { class: 'muted' }, 'None yet.'));
  return card(['Corrections so far', h('small', {}, total > pairs.length ? `the latest ${pairs.length} of ${total}` : plural(total, 'pair'))],
    table([h('th', {}, 'Source'), h('th', {}, 'Translation')],
      pairs.map((pair) => h('tr', {}, h('td', {}, prose(model.source, pair.source)), h('td', {}, prose(model.target, pair.target))))));
}

export default {
  id: 'correct',
  title: 'Correct',
  summary: 'Give the right translation. The model keeps it, and learns rules from it at once.',
  needsModel: true,
  obstacle: (model) => !model.has.rules && ['This model cannot learn corrections', 'It has no rule table. Edit its grammars or its lexicon instead.'],
  create(model, go) {
    const box = (id, tag, required) => h('textarea', { id, rows: 1, required, ...typed(tag) });
    const source = box('wrong-source', model.source, true);
    const target = box('right-target', model.target, true);
    const similar = box('similar', model.source, false);
    const button = h('button', { class: 'primary' }, 'Teach the model');
    const output = region(empty('Nothing taught yet', 'The translations from before and after your correction will stand here.'));
    const history = region();
    let busy = false;

    async function teach() {
      const pair = { source: source.value.trim(), target: target.value.trim() };
      const texts = [pair.source, similar.value.trim()].filter(Boolean);
      const explainAll = () => Promise.all(texts.map((text) => explain(model, text)));
      const before = await explainAll();
      const receipt = await post(at(model, 'corrections'), pair);
      history.load(() => log(model));
      const after = await explainAll();
      return [
        h('p', { class: 'notice success', role: 'status' }, 'Learnt, and saved in the model’s folder.'),
        warnings(receipt.warnings),
        h('div', { class: 'columns' }, texts.map((text, i) => change(model, text, before[i], after[i], go))),
      ];
    }

    async function send() {
      if (busy) return;
      busy = true;
      button.textContent = 'Learning…';
      await output.load(teach);
      button.textContent = 'Teach the model';
      busy = false;
    }

    return {
      content: [
        form(send,
          h('div', { class: 'columns' },
            field(`Source (${languageName(model.source)})`, source),
            field(`The right translation (${languageName(model.target)})`, target)),
          h('div', { class: 'row bottom' }, field('A similar sentence, to see what carries over (optional; it is not learnt)', similar), button)),
        output, history,
      ],
      shown(pair) {
        if (pair) [source.value, target.value] = [pair.source, pair.target];
        (pair ? target : source).focus();
        history.load(() => log(model));
      },
    };
  },
};
