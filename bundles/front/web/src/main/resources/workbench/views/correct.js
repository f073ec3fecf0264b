import { at, post } from '../lib/api.js';
import { correctionList } from '../lib/corrections.js';
import { card, empty, field, form, h, region, warnings } from '../lib/dom.js';
import { languageName, prose, typed } from '../lib/text.js';
import { derivationTree } from '../lib/tree.js';

/** The server explains no longer text, but it learns one. */
const EXPLAINED_CHARACTERS = 1000;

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
    const nothing = () => empty('Nothing to compare yet', 'The translations from before and after your correction will stand here.');
    const output = region(nothing());
    const history = correctionList(model, () => output.load(async () => nothing()));
    let busy = false;

    async function teach() {
      const pair = { source: source.value.trim(), target: target.value.trim() };
      const texts = [pair.source, similar.value.trim()].filter((text) => text && [...text].length <= EXPLAINED_CHARACTERS);
      const explainAll = () => Promise.all(texts.map((text) => explain(model, text)));
      const before = await explainAll();
      const receipt = await post(at(model, 'corrections'), pair);
      history.refresh();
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
        history.refresh();
      },
    };
  },
};
