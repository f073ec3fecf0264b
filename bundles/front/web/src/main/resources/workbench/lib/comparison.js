// The table of the command compare, for a model's weight sets on the user's test files.
import { at, post } from './api.js';
import { card, field, form, h, put, region, scroller, table } from './dom.js';
import { offer } from './job.js';
import { fixed, plural } from './text.js';

const LEVEL = 0.05;

async function linesOf(file) {
  const bytes = await file.arrayBuffer();
  let text;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`The file ${file.name} is not UTF-8 text. Convert it, or use the command compare with --encoding.`);
  }
  if (!text) throw new Error(`The file ${file.name} is empty.`);
  return text.replace(/\r?\n$/, '').split(/\r?\n/);
}

const signed = (value) => (Number(value.toFixed(2)) > 0 ? '+' : '') + fixed(value);
const seconds = (value) => (value ? `${fixed(value, 1)} s` : '');

function resultRow({ variant, bleu, change, p, low, high, chrf, training, translating }, index) {
  const against = index === 0 ? ['', '', ''] : [signed(change), `${signed(low)} to ${signed(high)}`, fixed(p, 3)];
  const verdict = index === 0 ? 'baseline' : p >= LEVEL ? 'no clear difference' : change > 0 ? 'better' : 'worse';
  return h('tr', {}, h('td', { class: 'whole' }, variant),
    [fixed(bleu), ...against, fixed(chrf), seconds(training), seconds(translating)].map((text) => h('td', { class: 'number' }, text)),
    h('td', { class: 'whole' }, h('span', { class: { better: 'badge done', worse: 'badge failed' }[verdict] ?? 'muted' }, verdict)));
}

async function compared(model, weights, source, reference) {
  const [sources, references] = await Promise.all([linesOf(source), linesOf(reference)]);
  if (sources.length !== references.length) {
    throw new Error(`The file ${source.name} has ${plural(sources.length, 'line')}, but ${reference.name} has ${references.length}. A reference needs a line for each sentence.`);
  }
  const { rows, signature } = await post(at(model, 'compare'), { weights, sources, references });
  const figures = ['BLEU', 'Change', '95% interval', 'p', 'chrF', 'Training', 'Translating'];
  return [
    scroller('The scores', table([h('th', {}, 'Weights'), figures.map((name) => h('th', { class: 'number' }, name)), h('th', {}, `At p < ${LEVEL}`)],
      rows.map(resultRow))),
    h('p', { class: 'muted' }, `${plural(sources.length, 'sentence')}. BLEU ${signature}; p is the paired bootstrap’s, against the first row.`),
  ];
}

export function comparisonCard(model) {
  const source = h('input', { id: 'test-source', type: 'file', required: true });
  const reference = h('input', { id: 'test-reference', type: 'file', required: true });
  const baseline = h('select', { id: 'baseline' });
  const sets = h('div', { class: 'row', role: 'group', 'aria-label': 'Weight sets to compare' });
  const button = h('button', { class: 'primary' }, 'Compare');
  const result = region();
  const boxes = new Map();

  async function send() {
    if (button.ariaDisabled === 'true') return;
    const others = [...sets.querySelectorAll(':checked')].map(({ value }) => value).filter((name) => name !== baseline.value);
    button.ariaDisabled = 'true';
    put(result, h('p', { class: 'muted', role: 'status' }, `Translating with ${plural(others.length + 1, 'weight set')}…`));
    await result.load(() => compared(model, [baseline.value, ...others], source.files[0], reference.files[0]));
    button.ariaDisabled = 'false';
  }

  const element = card('Compare weight sets', form(send,
    h('div', { class: 'row bottom' }, field('Test sentences, one a line', source), field('Their references', reference), field('Baseline', baseline), button),
    sets), result);
  element.id = 'comparison';
  element.hidden = true;
  element.update = (names) => {
    element.hidden = names.length < 2;
    if (String(names) === String([...baseline.options].map(({ value }) => value))) return;
    const isFirst = baseline.options.length === 0;
    offer(baseline, names);
    if (isFirst && names.includes('dense')) baseline.value = 'dense';
    for (const name of names.filter((one) => !boxes.has(one))) {
      boxes.set(name, h('label', { class: 'check' }, h('input', { type: 'checkbox', value: name, checked: name !== 'initial' }), name));
    }
    put(sets, names.map((name) => boxes.get(name)));
  };
  return element;
}
