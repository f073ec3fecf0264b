// Chooses the model and the view. A view keeps its state until the model changes.
import { get } from './lib/api.js';
import { empty, failure, h } from './lib/dom.js';
import { closeRule } from './lib/rule-panel.js';
import { languageName } from './lib/text.js';
import correct from './views/correct.js';
import documents from './views/documents.js';
import forest from './views/forest.js';
import generation from './views/generation.js';
import rules from './views/rules.js';
import training from './views/training.js';
import translate from './views/translate.js';

const VIEWS = [translate, correct, rules, training, generation, forest, documents];
const main = document.getElementById('main');
const tabs = document.getElementById('tabs');
const chooser = document.getElementById('model');
const opened = new Map();
let models = [];
let handOver;

/** Opens another view, and hands it something to work on. */
function go(id, detail) {
  handOver = detail;
  if (location.hash === `#${id}`) show();
  else location.hash = id;
}

function create(view) {
  const model = models.find((one) => one.name === chooser.value);
  const obstacle = model
    ? view.obstacle?.(model)
    : view.needsModel && ['No model is served', 'Start the server with --model DIR.'];
  const made = obstacle ? { content: empty(...obstacle) } : view.create(model, go);
  const heading = h('header', { class: 'heading' }, h('h1', {}, view.title), h('p', {}, view.summary));
  return { ...made, root: h('section', { id: `${view.id}-view`, class: 'view' }, heading, made.content) };
}

function show() {
  const view = VIEWS.find((one) => location.hash === `#${one.id}`) ?? (models.length ? translate : training);
  if (!opened.has(view)) opened.set(view, create(view));
  closeRule();
  main.replaceChildren(opened.get(view).root);
  document.title = `${view.title} · Coppice`;
  for (const tab of tabs.children) tab.ariaCurrent = tab.hash === `#${view.id}` ? 'page' : null;
  opened.get(view).shown?.(handOver);
  handOver = undefined;
}

async function start() {
  try {
    models = await get('api/models');
  } catch (error) {
    main.replaceChildren(failure(error), h('button', { onclick: start }, 'Try again'));
    return;
  }
  const describe = (model) => `${model.name} (${languageName(model.source)} → ${languageName(model.target)})`;
  chooser.replaceChildren(...models.map((model) => h('option', { value: model.name }, describe(model))));
  const remembered = sessionStorage.getItem('model');
  if (models.some((model) => model.name === remembered)) chooser.value = remembered;
  document.getElementById('chooser').hidden = !models.length;
  tabs.replaceChildren(
    ...VIEWS.map((view, i) => h('a', { href: `#${view.id}`, accesskey: i + 1 }, view.title)),
  );
  chooser.onchange = () => {
    sessionStorage.setItem('model', chooser.value);
    opened.forEach((view) => view.closed?.());
    opened.clear();
    show();
    chooser.focus();
  };
  window.onhashchange = show;
  show();
}

start();
