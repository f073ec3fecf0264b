// A sentence over its translation, with a line for each word link.
import { h, scroller, svg } from './dom.js';
import { token, written } from './text.js';

const HEIGHT = 56;

export function linkDiagram(model, { source, target, links }) {
  const lines = links.map(() => svg('path'));

  function light(isSource, isTarget) {
    links.forEach(([i, j], k) => lines[k].classList.toggle('lit', isSource(i) && isTarget(j)));
    [...top.children].forEach((word, i) => word.classList.toggle('lit', isSource(i)));
    [...bottom.children].forEach((word, j) => word.classList.toggle('lit', isTarget(j)));
  }

  function lightWord(side, at) {
    const partners = new Set(links.filter((link) => link[side] === at).map((link) => link[1 - side]));
    const tests = [(i) => i === at, (j) => partners.has(j)];
    light(tests[side], tests[1 - side]);
  }

  const dim = () => light(() => false, () => false);
  const row = (side, tag, tokens) =>
    h('div', { class: 'words', ...written(tag, tokens.join(' ')) }, tokens.map((text, at) =>
      h('bdi', {
        class: links.some((link) => link[side] === at) ? 'word' : 'word unlinked',
        onmouseenter: () => lightWord(side, at),
        onmouseleave: dim,
      }, token(text))));
  const top = row(0, model.source, source);
  const bottom = row(1, model.target, target);
  const spoken = links.map(([i, j]) => `${source[i]} to ${target[j]}`).join(', ');
  const canvas = svg('svg', { height: HEIGHT, role: 'img', 'aria-label': `Links: ${spoken || 'none'}` }, lines);
  const figure = h('div', { class: 'links' }, top, canvas, bottom);

  new ResizeObserver(() => {
    const middle = (word) => word.offsetLeft + word.offsetWidth / 2;
    links.forEach(([i, j], k) => {
      const [from, to] = [middle(top.children[i]), middle(bottom.children[j])];
      lines[k].setAttribute('d', `M${from} 0C${from} ${HEIGHT / 2} ${to} ${HEIGHT / 2} ${to} ${HEIGHT}`);
    });
  }).observe(figure);

  const within = (span) => (at) => Boolean(span) && at >= span.start && at < span.end;
  const element = scroller('Word links', figure);
  element.lightSpans = (node) => light(within(node?.sourceSpan), within(node?.targetSpan));
  return element;
}
