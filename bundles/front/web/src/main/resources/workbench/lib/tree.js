// Trees as nested lists, whose branches the style sheet draws.
import { h, scroller } from './dom.js';
import { openRule } from './rule-panel.js';
import { gapChip, side } from './rule.js';
import { fixed, written } from './text.js';

export const branch = (box, children) => h('li', {}, box, children.length > 0 && h('ul', {}, children));

/** The phrases that glue rules string together, in source order. */
export const phrases = (node) => (node.kind === 'glue' ? node.children.flatMap(phrases) : [node]);

/** A derivation, with its chain of glue rules drawn as one root. */
export function derivationTree(model, root, go, point = () => {}) {
  function draw(node, gap) {
    const box = h('button', {
      type: 'button', class: `node rule ${node.kind}`, dir: 'ltr',
      onclick: () => openRule(model, node, box, go),
      onmouseenter: () => point(node), onfocus: () => point(node), onmouseleave: () => point(), onblur: () => point(),
    },
    h('span', { class: 'caption' },
      gap === undefined ? h('span', {}, node.label) : gapChip(gap, node.label),
      node.kind !== 'extracted' && h('span', { class: 'kind' }, node.kind.replace('-', ' ')),
      Boolean(node.score) && h('span', { title: 'What the rule adds to the score, language models aside' }, fixed(node.score))),
    side(model.source, node.source),
    side(model.target, node.target));
    return branch(box, node.children.map(draw));
  }
  const top = phrases(root).map((node) => draw(node));
  const sentence = h('span', { class: 'node root', title: 'Glue rules join these phrases in order' }, 'S');
  return scroller('Derivation', h('ul', { class: 'tree', dir: written(model.source).dir }, branch(sentence, top)));
}
