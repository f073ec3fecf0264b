// What the stages of a run recorded: curves, events, times and counts.
import { curve } from './curve.js';
import { h, table } from './dom.js';
import { count, fixed } from './text.js';

/** Forest training measures these after each epoch. Tuning and EM measure after each round. */
const unitOf = (name) => (/^(loss|log-likelihood)$| by epoch$/.test(name) ? 'epoch' : 'round');

/** A figure that is measured once, such as the score before learning, makes no curve. */
const isCurve = (name, points) => points.length > 1 || (points.length > 0 && (unitOf(name) === 'epoch' || name === 'dev BLEU'));

const nameOf = ({ id, settings }) => ((settings['save-as'] ?? 'default') === 'default' ? id : `${id} as ${settings['save-as']}`);

function stageCurves(stage) {
  return Object.entries(stage.curves).flatMap(([name, measured]) => {
    const points = [...new Map(measured.filter(({ value }) => value != null).map((point) => [point.step, point])).values()];
    const marks = stage.events
      .filter((event) => event.step != null && event.position.startsWith(unitOf(name)))
      .map(({ step, message }) => ({ step, title: message, label: message.match(/ swapped from (.*)/)?.[1].replace(' to ', ' → ') ?? '•' }));
    return isCurve(name, points) ? curve(`${nameOf(stage)}: ${name}`, unitOf(name), points, marks) : [];
  });
}

export function curves(stages) {
  const figures = stages.toReversed().flatMap(stageCurves);
  const events = stages.flatMap((stage) => stage.events.map((event) => ({ ...event, stage: stage.id })));
  return [
    figures.length ? h('div', { class: 'curves' }, figures)
      : h('p', { class: 'muted' }, 'No curve so far. A point is added after each round of tuning and each epoch of learning.'),
    events.length > 0 && h('ul', { class: 'events' }, events.map(({ time, stage, position, message }) =>
      h('li', {}, h('time', { datetime: time }, new Date(time).toLocaleTimeString()), h('span', {}, message),
        h('span', { class: 'muted' }, [stage, position].filter(Boolean).join(', '))))),
  ];
}

export const stageTable = (stages) =>
  table([h('th', {}, 'Stage'), h('th', { class: 'number' }, 'Seconds'), h('th', {}, 'Counts')],
    stages.map((stage) => h('tr', {},
      h('td', { class: 'whole' }, nameOf(stage)),
      h('td', { class: 'number' }, fixed(stage.seconds, 1)),
      h('td', { class: 'muted' }, Object.entries(stage.counts).map(([name, value]) => `${name} ${count(value)}`).join(' · ')))));
