// The runs of forest training on one model, finished or not, on shared axes.
import { curve } from './curve.js';
import { card, h, put, scroller, svg, table } from './dom.js';
import { BY_EPOCH, line } from './stages.js';
import { fixed } from './text.js';

const COLOURS = ['accent', 'blue', 'warm', 'violet', 'bad'];
const DASHES = ['none', '7 3', '2 3', '9 3 2 3'];

/** Five colours and four dashes give twenty styles, and neighbours differ in both. */
const styleOf = (index) => ({ '--colour': `var(--${COLOURS[index % COLOURS.length]})`, '--dashes': DASHES[index % DASHES.length] });

function runsOf(history, jobs) {
  const unfinished = jobs.filter(({ state }) => state !== 'done');
  const all = [
    ...history.map((stage) => ({ stage })),
    ...unfinished.flatMap((job) => job.stages.map((stage) => ({ stage, job }))),
  ].filter(({ stage }) => stage.learners.length > 0 || BY_EPOCH.some((name) => stage.curves[name]));
  const setOf = ({ stage }) => stage.settings['save-as'] ?? 'default';
  return all.map((run, index) => {
    const [set, learners] = [setOf(run), run.stage.learners.join(' → ')];
    const replaced = all.slice(index + 1).some((later) => !later.job && setOf(later) === set);
    const keptDense = run.stage.events.some(({ message }) => message.startsWith('the dense weights stay'));
    const note = run.job ? `job ${run.job.id}, ${run.job.state}` : replaced ? 'replaced by a later run' : keptDense ? 'kept the dense weights' : '';
    return { ...run, set, learners, note, key: `${index} ${set}`, label: `${set} (${learners})`, style: styleOf(index) };
  });
}

/** The settings in which a run differs from another, beyond its learner and its name. */
function differences({ stage }, runs) {
  return Object.entries(stage.settings)
    .filter(([key, value]) => key !== 'use' && key !== 'save-as' && runs.some((other) => other.stage.settings[key] !== value))
    .map(([key, value]) => `${key}=${value}`).join(' ');
}

export function runsCard(model) {
  const figures = h('div', { class: 'curves' });
  const legend = scroller('The runs');
  const element = card(`Runs of ${model.name}`, legend, figures);
  const hidden = new Set();
  let runs = [];
  let listed;
  let drawn;

  function draw() {
    const shown = runs.filter(({ key }) => !hidden.has(key));
    const charts = BY_EPOCH.map((name) => [name,
      shown.map(({ stage, label, style }) => ({ ...line(stage, name), label, style })).filter(({ points }) => points.length > 0)]);
    const text = JSON.stringify(charts);
    if (text !== drawn) put(figures, charts.map(([name, lines]) => lines.length > 0 && curve(name, 'epoch', lines)));
    drawn = text;
  }

  function row({ key, style, set, cells }) {
    const onchange = ({ target }) => {
      hidden[target.checked ? 'delete' : 'add'](key);
      draw();
    };
    return h('tr', {},
      h('td', {}, h('label', { class: 'check run' }, h('input', { type: 'checkbox', checked: !hidden.has(key), onchange }),
        svg('svg', { viewBox: '0 0 32 8', style, 'aria-hidden': 'true' }, svg('line', { x1: 0, x2: 32, y1: 4, y2: 4 })), set)),
      cells.map((text, i) => h('td', { class: ['whole', 'muted', 'number', 'number', 'muted'][i] }, text)));
  }

  element.id = 'runs';
  element.hidden = true;
  element.update = (history, jobs) => {
    runs = runsOf(history, jobs.filter(({ served }) => served.includes(model.name)));
    element.hidden = runs.length === 0;
    const rows = runs.map((run) => ({
      key: run.key, style: run.style, set: run.set,
      cells: [run.learners, differences(run, runs), fixed(run.stage.curves['learned dev BLEU']?.at(-1).value),
        fixed(run.job ? null : run.stage.seconds, 1), run.note],
    }));
    // The table stays while its text does, so that its boxes keep the keyboard's focus.
    if (JSON.stringify(rows) !== listed) {
      put(legend, table([['Weights', 'Learner', 'Settings'].map((name) => h('th', {}, name)),
        ['Dev BLEU', 'Seconds'].map((name) => h('th', { class: 'number' }, name)), h('th', {}, 'Note')], rows.map(row)));
    }
    listed = JSON.stringify(rows);
    draw();
  };
  return element;
}
