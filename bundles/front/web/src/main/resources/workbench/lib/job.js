// One job's card. It is updated in place, so that its controls keep the keyboard's focus.
import { post } from './api.js';
import { failure, h, options, put } from './dom.js';
import { curves } from './stages.js';

export function jobCard(id, refresh) {
  const state = h('span', { role: 'status' });
  const title = h('h2');
  const position = h('p', { class: 'muted' });
  const bar = h('progress', { 'aria-label': 'Progress of the task under way' });
  const news = h('div');
  const figures = h('div');
  const details = h('details', {}, h('summary', { class: 'muted' }, 'Curves and events'), figures);
  const learner = h('select', { 'aria-label': 'Learner to swap to' });
  let job;
  let drawn;
  let shownLearner;

  async function order(action, body, note) {
    try {
      await post(`api/jobs/${id}/${action}`, body);
      put(news, note && h('p', { class: 'muted', role: 'status' }, note));
    } catch (error) {
      put(news, failure(error));
    }
    refresh();
  }

  const isAtWork = () => job.state === 'running' || job.state === 'waiting';
  const toggle = h('button', { class: 'toggle', onclick: () => order(isAtWork() ? 'pause' : 'resume') });
  const cancel = h('button', { onclick: () => order('cancel') }, 'Cancel');
  const swap = h('span', { class: 'row' }, learner, h('button', {
    class: 'swap-learner',
    onclick: () => order('swap', { use: learner.value }, `The job uses ${learner.value} from its next batch.`),
  }, 'Swap learner'));
  const element = h('section', { class: 'card job' },
    h('header', { class: 'row' }, title, state, h('span', { class: 'row end' }, swap, toggle, cancel)),
    position, bar, news, details);

  element.update = (latest, learners) => {
    // A job that is over folds away, as its curves are among its model's runs.
    if (latest.state !== job?.state) details.open = !['done', 'cancelled'].includes(latest.state);
    job = latest;
    const ended = ['done', 'failed', 'cancelled'].includes(job.state);
    const [chosen] = job.services.learner ?? [];
    const named = (ended && job.stages.findLast((stage) => stage.learners.length)?.learners.join(' → ')) || chosen;
    title.textContent = `Job ${job.id}: ${job.pipeline} on ${job.model}${named ? `, with ${named}` : ''}`;
    if (state.textContent !== job.state) state.textContent = job.state;
    state.className = `badge ${job.state}`;
    position.textContent = [!ended && job.stage, !ended && job.position, job.detail].filter(Boolean).join(' · ');
    const [, done, total] = job.position.match(/(\d+)\/(\d+)$/) ?? [0, 0, 1];
    bar.value = done / Math.max(1, total);
    toggle.textContent = isAtWork() ? 'Pause' : 'Resume';
    toggle.hidden = job.state === 'done';
    bar.hidden = cancel.hidden = ended;
    swap.hidden = ended || !chosen;
    if (job.state === 'done') put(news);
    offer(learner, [...new Set([...learners, ...job.services.learner ?? []])]);
    // The menu follows the job, but keeps a choice that has not been sent yet.
    if (chosen !== shownLearner) learner.value = chosen;
    shownLearner = chosen;
    const recorded = JSON.stringify(job.stages.map((stage) => [stage.curves, stage.events]));
    if (recorded !== drawn) put(figures, curves(job.stages));
    drawn = recorded;
  };
  return element;
}

/** Changes a menu's options only if they differ, and keeps its choice. */
export function offer(select, names) {
  if (String([...select.options].map((option) => option.value)) === String(names)) return;
  const chosen = select.value;
  put(select, options(names));
  if (names.includes(chosen)) select.value = chosen;
}
