import { at, get, post } from '../lib/api.js';
import { comparisonCard } from '../lib/comparison.js';
import { card, failure, field, form, h, put } from '../lib/dom.js';
import { jobCard, offer } from '../lib/job.js';
import { runsCard } from '../lib/runs.js';
import { BY_EPOCH, curves, stageTable } from '../lib/stages.js';

const POLL_MILLIS = 1000;

function pluginList({ services, deployed }) {
  const kinds = Map.groupBy(services.filter(({ kind }) => kind !== 'subcommand'), ({ kind }) => kind);
  const learnersFirst = [...kinds].sort(([a], [b]) => (b === 'learner') - (a === 'learner'));
  return [
    deployed.map(({ file, working, report }) => h('p', { class: `notice ${working ? 'success' : ''}` }, h('strong', {}, file), ` ${report}`)),
    h('dl', { class: 'plugins' }, learnersFirst.map(([kind, members]) => [
      h('dt', {}, kind.replaceAll('-', ' ')),
      h('dd', {}, members.map(({ name, bundle, version }) => h('span', { class: 'badge', title: `${bundle} ${version}` }, name))),
    ])),
  ];
}

function learnForm(model, learner, refresh) {
  const epochs = h('input', { id: 'epochs', class: 'short', type: 'number', min: 1, max: 1000, value: 3, required: true });
  const saveAs = h('input', { id: 'save-as', value: 'trial', required: true, spellcheck: 'false' });
  const chooseEpoch = h('input', { type: 'checkbox', checked: true });
  const news = h('div');
  const request = () => ({ learner: learner.value, epochs: epochs.value, chooseEpoch: chooseEpoch.checked, saveAs: saveAs.value.trim() });
  const start = () => post(at(model, 'learn'), request()).then(() => put(news), (error) => put(news, failure(error))).then(refresh);
  return card('Learn again', form(start,
    h('div', { class: 'row bottom' }, field('Learner', learner), field('Epochs', epochs), field('Save the weights as', saveAs),
      h('button', { class: 'primary' }, 'Start')),
    h('label', { class: 'check' }, chooseEpoch, 'Score the dev set after each epoch, and keep the best'),
    h('p', { class: 'muted' }, 'Forest training on this model’s corpus. Weights saved as “default” replace those that it translates with.'),
    news));
}

export default {
  id: 'training',
  title: 'Training',
  summary: 'Watch the jobs of this process, compare runs, and see how the model was trained.',
  create(model) {
    const trouble = h('div');
    const jobs = h('div', { id: 'jobs', class: 'stack' });
    const history = h('div', { id: 'history', class: 'stack' });
    const plugins = h('div', { id: 'plugins', class: 'stack' });
    const learner = h('select', { id: 'learner' });
    const idle = card('Jobs', h('p', { class: 'muted' },
      'None runs in this process. To watch a whole training, run ', h('code', {}, 'serve --background'), ' and then ',
      h('code', {}, 'train --background'), ' in ', h('code', {}, 'coppice shell'), '.'));
    const runs = model && runsCard(model);
    const comparison = model && comparisonCard(model);
    const cards = new Map();
    const drawn = new Map();
    let timer;

    function redraw(element, data, draw) {
      const text = JSON.stringify(data);
      if (drawn.get(element) !== text) put(element, draw(data));
      drawn.set(element, text);
    }

    async function refresh() {
      try {
        const [running, installed, stages] = await Promise.all([get('api/jobs'), get('api/plugins'), model && get(at(model, 'history'))]);
        // The weight sets change only with the history.
        if (stages && drawn.get(history) !== JSON.stringify(stages)) {
          comparison.update((await get('api/models')).find(({ name }) => name === model.name).weights);
        }
        const learners = [...new Set(installed.services.filter(({ kind }) => kind === 'learner').map(({ name }) => name))];
        offer(learner, learners);
        for (const job of running) {
          if (!cards.has(job.id)) cards.set(job.id, jobCard(job.id, refresh));
          cards.get(job.id).update(job, learners);
        }
        redraw(jobs, running.map(({ id }) => id), (ids) => (ids.length ? ids.toReversed().map((id) => cards.get(id)) : idle));
        redraw(plugins, installed, pluginList);
        if (stages) redraw(history, stages, () => [card(`How ${model.name} was trained`, curves(stages, BY_EPOCH)), card('Stages', stageTable(stages))]);
        runs?.update(stages, running);
        redraw(trouble, null, () => []);
      } catch (error) {
        redraw(trouble, error.message, () => failure(error));
      }
      clearTimeout(timer);
      if (jobs.isConnected) timer = setTimeout(refresh, POLL_MILLIS);
    }

    return {
      content: [trouble, h('div', { class: 'with-margin' },
        h('div', { class: 'stack' }, jobs, model?.has.corpus && learnForm(model, learner, refresh), runs, comparison, history),
        card(['Plug-ins', h('small', {}, 'live')], plugins))],
      shown: refresh,
    };
  },
};
