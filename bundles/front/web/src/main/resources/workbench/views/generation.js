import { at, get, post } from '../lib/api.js';
import { card, choices, empty, field, form, h, options, put, region, scroller, warnings } from '../lib/dom.js';
import { count, plural, prose } from '../lib/text.js';
import { branch } from '../lib/tree.js';

const STATES = { 'well-formed': '', inconsistent: '✕', undetermined: '?' };

const quoted = (node) => h('bdi', { class: 'quoted' }, node.text || node.children.map((child) => child.text || '…').join(' '));

function describe({ operation, moved, partner }) {
  switch (operation) {
    case 'start': return 'Take the first guess';
    case 'test': return 'Test the undetermined nodes';
    case 'conjoin': return ['Conjoin ', quoted(moved), ' with ', quoted(partner)];
    case 'adjoin': return ['Adjoin ', quoted(moved), ' to ', quoted(partner)];
    default: return [operation[0].toUpperCase() + operation.slice(1), moved && [' ', quoted(moved)], partner && [' with ', quoted(partner)]];
  }
}

function draw(node, step, language) {
  const role = node.id === step.moved?.id ? 'moved' : node.id === step.partner?.id ? 'partner' : '';
  const box = h('span', { class: `node sign ${node.state} ${role}`, title: `${node.state} ${node.category}` },
    node.category && h('span', { class: 'caption' }, node.category.replace(/\[.*/s, '')),
    h('bdi', { lang: language }, node.text || STATES[node.state]));
  return branch(box, node.children.map((child) => draw(child, step, language)));
}

function stepper({ generator, outcome, rewrites, combinations, violations, steps, omittedSteps }, language) {
  const summary = `${generator}: ${outcome.replace('-', ' ')}, after ${plural(rewrites, 'move')} and ${plural(combinations, 'combination')}`;
  if (!steps.length) return card(summary, warnings(violations));
  const figure = scroller('State after this step');
  const caption = h('p', { class: 'step-caption', role: 'status' });
  const slider = h('input', { type: 'range', min: 0, max: steps.length - 1, 'aria-label': 'Step', oninput: () => list.select(Number(slider.value)) });
  const move = (by) => list.select(Math.max(0, Math.min(steps.length - 1, Number(slider.value) + by)));
  const back = h('button', { class: 'back', onclick: () => move(-1) }, '← Back');
  const next = h('button', { class: 'next primary', onclick: () => move(1) }, 'Next →');
  const list = choices('Steps', steps.map((step, i) => [h('span', { class: 'muted' }, i + 1), h('span', { class: 'prose' }, describe(step))]), (index) => {
    const step = steps[index];
    slider.value = index;
    back.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === steps.length - 1);
    put(caption, h('strong', {}, `Step ${index + 1} of ${steps.length}. `), describe(step), step.rule && [', by ', h('code', {}, step.rule)],
      h('span', { class: 'muted' }, ` · ${plural(step.combinations, 'combination')} so far`));
    put(figure, h('div', { class: 'trees' }, step.trees.map((tree) => h('ul', { class: 'tree' }, draw(tree, step, language)))));
  });
  const legend = h('p', { class: 'row legend' }, [...Object.keys(STATES), 'moved', 'partner'].map((name) => h('span', { class: `node sign ${name}` }, name)));
  const controls = h('div', {
    class: 'row',
    onkeydown: (event) => event.target !== slider && move({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0),
  }, back, next, slider);
  return h('div', { class: 'with-margin' },
    card(summary, controls, caption, figure, legend, warnings(violations)),
    card('Steps', list, omittedSteps > 0 && h('p', { class: 'muted' }, `${count(omittedSteps)} more are not shown.`)));
}

/** What can be generated from: the model's own transfer, and the grammars' bags. */
function sources(model, grammars) {
  const ofGrammars = grammars.map(({ name, notation, examples }) => ({
    name: `a bag of ${name}`,
    label: notation === 'conllu' ? 'One dependency tree, in CoNLL-U' : 'Signs in any order; brackets give the first guess',
    lines: notation === 'conllu',
    examples,
    trace: (bag) => post(`api/grammars/${encodeURIComponent(name)}/generate`, { bag }),
  }));
  const ofModel = () => ({
    name: `a sentence for ${model.name}`,
    label: 'A sentence to parse, transfer and generate',
    language: model.target,
    examples: [],
    trace: (text) => post(at(model, 'generate'), { text }),
  });
  return model?.has.signs ? [ofModel(), ...ofGrammars] : ofGrammars;
}

function workplace(all, sentence) {
  const menu = h('select', { id: 'generate-from', onchange: choose }, options(all.map(({ name }) => name)));
  const input = h('textarea', { id: 'bag', rows: 1, required: true, dir: 'auto', spellcheck: 'false' });
  const labelled = field('', input);
  const examples = h('div', { class: 'row' });
  const output = region();

  function send() {
    const source = all[menu.selectedIndex];
    output.load(async () => {
      if (!input.value.trim()) return empty('Nothing generated yet', 'The generator’s moves will stand here, one by one.');
      const { text, problems, attempts } = await source.trace(input.value);
      return [
        warnings(problems),
        attempts.length ? card('', h('p', { class: 'generated' }, prose(source.language ?? 'und', text)))
          : empty('No bag was generated', 'The sign grammars do not cover this sentence.'),
        attempts.map((attempt) => stepper(attempt, source.language)),
      ];
    });
  }

  function use(text) {
    input.value = text;
    send();
  }

  function choose() {
    const source = all[menu.selectedIndex];
    labelled.firstChild.textContent = source.label;
    input.classList.toggle('lines', Boolean(source.lines));
    put(examples, source.examples.map((bag) => h('button', { type: 'button', class: 'example', dir: 'auto', onclick: () => use(bag) }, bag)));
    use(source.examples[0] ?? (menu.selectedIndex === 0 ? sentence ?? '' : ''));
  }

  choose();
  return [form(send, h('div', { class: 'row bottom' }, field('Generate from', menu), labelled, h('button', { class: 'primary' }, 'Generate')), examples), output];
}

export default {
  id: 'generation',
  title: 'Generation',
  summary: 'Step through the moves by which TNCB generation turns a bag of signs into a sentence.',
  create(model) {
    const content = region();
    return {
      content,
      shown(sentence) {
        if (!sentence && content.querySelector('form')) return;
        content.load(async () => {
          const all = sources(model, await get('api/grammars'));
          return all.length ? workplace(all, sentence) : empty('No sign grammar is served', 'Serve a Shake-and-Bake model, or add --grammar FILE.');
        });
      },
    };
  },
};
