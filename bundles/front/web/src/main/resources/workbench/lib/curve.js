// A line chart of one measure, for one run or several on the same axes, with events marked across it.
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

/** Beyond so many points, a line's dots would hide its shape. */
const MOST_DOTS = 15;

/** A line has `points` of { step, value } and `marks` of { step, label, title }. One of several also has a `label` and a `style`. */
export function curve(name, unit, lines) {
  const points = lines.flatMap((line) => line.points);
  const range = (numbers) => numbers.reduce(([least, most], one) => [Math.min(least, one), Math.max(most, one)], [Infinity, -Infinity]);
  const levels = ticks(...range(points.map((point) => point.value)));
  const [start, end] = range([...points, ...lines.flatMap((line) => line.marks)].map(({ step }) => step));
  const first = unit === 'epoch' ? 0 : Math.floor(start);
  const last = Math.max(first + 1, Math.ceil(end));
  const x = (step) => LEFT + 10 + ((step - first) / (last - first)) * (RIGHT - LEFT - 20);
  const y = (value) => BOTTOM - ((value - levels.values[0]) / (levels.values.at(-1) - levels.values[0])) * (BOTTOM - TOP);
  const isFine = unit === 'epoch' && last === 1;
  const stride = isFine ? 0.25 : Math.ceil((last - first) / 10);
  const columns = Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => first + i * stride);
  const digits = Math.max(2, levels.digits + 1);
  const reading = ({ label }, { step, value }) => `${label ? `${label}, ` : ''}${unit} ${Number(step.toFixed(2))}: ${fixed(value, digits)}`;
  const dots = (line) => (line.points.length > MOST_DOTS ? line.points.slice(-1) : line.points);
  const readings = lines.flatMap((line) => dots(line).map((point) => reading(line, point)));

  return h('figure', { class: 'curve', 'data-curve': name },
    h('figcaption', {}, h('span', {}, name), !lines[0].label && h('strong', {}, fixed(points.at(-1).value, digits))),
    svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `${name}. ${readings.join('; ')}` },
      levels.values.map((value) => [
        svg('line', { class: 'grid', x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) }),
        svg('text', { x: LEFT - 6, y: y(value) + 4, 'text-anchor': 'end' }, fixed(value, levels.digits)),
      ]),
      columns.map((step) => svg('text', { x: x(step), y: BOTTOM + 16, 'text-anchor': 'middle' }, step)),
      svg('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 4, 'text-anchor': 'middle' }, unit),
      lines.map((line) => svg('g', { class: 'line', style: line.style ?? {} },
        line.marks.map(({ step, label, title }) => svg('g', { class: 'swap' },
          svg('title', {}, title),
          svg('line', { x1: x(step), x2: x(step), y1: TOP - 6, y2: BOTTOM }),
          svg('text', { x: x(step), y: TOP - 10, 'text-anchor': x(step) > RIGHT - 50 ? 'end' : 'middle' }, label))),
        svg('polyline', { points: line.points.map(({ step, value }) => `${x(step)},${y(value)}`).join(' ') },
          line.label && svg('title', {}, line.label)),
        dots(line).map((point) => svg('circle', { cx: x(point.step), cy: y(point.value), r: 3.5 }, svg('title', {}, reading(line, point))))))));
}
