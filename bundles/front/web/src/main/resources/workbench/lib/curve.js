// A line chart of one measure, with events marked across it.
import { h, svg } from './dom.js';
import { fixed } from './text.js';

const [WIDTH, HEIGHT] = [420, 190];
const [LEFT, RIGHT, TOP, BOTTOM] = [50, WIDTH - 16, 22, HEIGHT - 36];

/** Round values that enclose a range, and the decimals that tell them apart. */
function ticks(least, most) {
  const rough = (most - least || Math.abs(most) / 10 || 1) / 3;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const margin = most === least ? 1 : 0;
  const [first, last] = [Math.floor(least / step) - margin, Math.ceil(most / step) + margin];
  const values = Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  return { values, digits: Math.max(0, -Math.floor(Math.log10(step))) };
}

/** `points` are { step, value }, and `marks` are { step, label, title }. */
export function curve(name, unit, points, marks) {
  const values = points.map((point) => point.value);
  const levels = ticks(Math.min(...values), Math.max(...values));
  const steps = [...points, ...marks].map(({ step }) => step);
  const first = Math.floor(Math.min(...steps));
  const last = Math.max(first + 1, Math.ceil(Math.max(...steps)));
  const x = (step) => LEFT + 10 + ((step - first) / (last - first)) * (RIGHT - LEFT - 20);
  const y = (value) => BOTTOM - ((value - levels.values[0]) / (levels.values.at(-1) - levels.values[0])) * (BOTTOM - TOP);
  const stride = Math.ceil((last - first) / 10);
  const columns = Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => first + i * stride);
  const digits = Math.max(2, levels.digits + 1);
  const reading = ({ step, value }) => `${unit} ${step}: ${fixed(value, digits)}`;

  return h('figure', { class: 'curve', 'data-curve': name },
    h('figcaption', {}, h('span', {}, name), h('strong', {}, fixed(values.at(-1), digits))),
    svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `${name}. ${points.map(reading).join('; ')}` },
      levels.values.map((value) => [
        svg('line', { class: 'grid', x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) }),
        svg('text', { x: LEFT - 6, y: y(value) + 4, 'text-anchor': 'end' }, fixed(value, levels.digits)),
      ]),
      columns.map((step) => svg('text', { x: x(step), y: BOTTOM + 16, 'text-anchor': 'middle' }, step)),
      svg('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 4, 'text-anchor': 'middle' }, unit),
      marks.map(({ step, label, title }) => svg('g', { class: 'swap' },
        svg('title', {}, title),
        svg('line', { x1: x(step), x2: x(step), y1: TOP - 6, y2: BOTTOM }),
        svg('text', { x: x(step), y: TOP - 10, 'text-anchor': x(step) > RIGHT - 50 ? 'end' : 'middle' }, label))),
      svg('polyline', { points: points.map(({ step, value }) => `${x(step)},${y(value)}`).join(' ') }),
      points.map((point) => svg('circle', { cx: x(point.step), cy: y(point.value), r: 3.5 }, svg('title', {}, reading(point))))));
}
