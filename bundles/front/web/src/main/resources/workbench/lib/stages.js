// What the stages of a run recorded: curves, events, times and counts.
import { curve } from './curve.js';
import { h, table } from './dom.js';
import { count, fixed } from './text.js';

/** Forest training measures these by the epoch. Tuning and EM measure after each round. */
export const BY_EPOCH = ['recent loss', 'dev BLEU by epoch', 'loss', 'log-likelihood'];
const unitOf = (name) => (BY_EPOCH.includes(name) || name.endsWith(' by epoch') ? 'epoch' : 'round');

/** A figure that is measured once, such as the score before learning, makes no curve. */
const isCurve = (name, points) => points.length > 1 || (points.length > 0 && (unitOf(name) === 'epoch' || name === 'dev BLEU'));

const nameOf = ({ id, settings }) => ((settings['save-as'] ?? 'default') === 'default' ? id : `${id} as ${settings['save-as']}`);

/** The points and marks of one of a stage's curves. A resumed stage measures some steps again, and the later value counts. */
export function line(stage, name) {
  const measured = (stage.curves[name] ?? []).filter(({ value }) => value != null);
  const placed = stage.events.filter((event) => event.step != null && event.position.startsWith(unitOf(name)));
  return {
    points: [...new Map(measured.map((point) => [point.step, point])).values()].sort((a, b) => a.step - b.step),
    marks: [...Map.groupBy(placed, ({ step }) => step)].map(([step, events]) => ({
      step,
      title: events.map(({ message }) => message).join('; '),
      label: events.map(({ message }) => message.match(/ (?:swapped from|settings changed to) (.*)/)?.[1].replace(' to ', ' → ') ?? '•').join(', '),
    })),
  };
}

const stageCurves = (stage, skipped) => Object.keys(stage.curves)
  .filter((name) => !skipped.includes(name) && isCurve(name, line(stage, name).points))
  .map((name) => curve(`${nameOf(stage)}: ${name}`, unitOf(name), [line(stage, name)]));

/** `skipped` names the curves that are drawn elsewhere. */
export function curves(stages, skipped = []) {
  const figures = stages.toReversed().flatMap((stage) => stageCurves(stage, skipped));
  const events = stages.flatMap((stage) => stage.events.map((event) => ({ ...event, stage: stage.id })));
  return [
    figures.length ? h('div', { class: 'curves' }, figures)
      : h('p', { class: 'muted' }, skipped.length ? '' : 'No curve so far. Points are added after each round of tuning, and within each epoch of learning.'),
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
