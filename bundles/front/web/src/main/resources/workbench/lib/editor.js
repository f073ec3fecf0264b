// An open document: its segments page by page, and its download.
import { card, empty, failure, h, put, region, warnings } from './dom.js';
import { NO_ESTIMATE } from './origin.js';
import { segmentRow } from './segment-row.js';
import { Segments } from './segments.js';
import { count, plural } from './text.js';

const PAGE = 100;

function save({ name, content }) {
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function editor(model, saved, onLeave) {
  const rows = new Map();
  const list = h('ol', { class: 'segments' });
  const pages = h('div', { class: 'row' });
  const tally = h('span', { class: 'muted tally' });
  const untaught = h('div');
  const outcome = region();
  const download = h('button', { class: 'primary', id: 'download', onclick: fill }, 'Download');

  const segments = new Segments(model, saved, {
    onChange(changed) {
      changed.forEach((segment) => rows.get(segment.index)?.update());
      summarise();
    },
    onFailure: (error) => put(outcome, failure(error), h('div', { class: 'row' }, h('button', { onclick: refresh }, 'Try again'))),
  });
  if (!model.has.rules) segments.unteachable = 'This model has no rule table';

  function refresh() {
    put(outcome);
    segments.refresh().catch(segments.onFailure);
  }

  function summarise() {
    const how = (test) => segments.all.filter(test).length;
    const [waiting, refused] = [how((one) => !one.suggestion), how((one) => one.error)];
    tally.textContent = [
      `${count(how((one) => one.edit?.confirmed))} of ${plural(segments.all.length, 'segment')} confirmed`,
      waiting && `${count(waiting)} to translate`,
      refused && `${count(refused)} with an error`,
      segments.all.some((one) => one.suggestion) && !how((one) => one.suggestion?.quality.confidence != null) && NO_ESTIMATE,
    ].filter(Boolean).join(' · ');
    put(untaught, warnings(segments.unteachable ? [`${segments.unteachable}. Confirmed segments go into the file, but are not learnt.`] : []));
  }

  function fill() {
    outcome.load(async () => {
      const filled = await segments.fill();
      save(filled);
      return [h('p', { class: 'notice success', role: 'status' }, `${filled.name}: ${filled.report}`), warnings(filled.warnings)];
    });
  }

  function show(index) {
    const first = index - (index % PAGE);
    const shown = segments.all.slice(first, first + PAGE);
    rows.clear();
    shown.forEach((segment) => rows.set(segment.index, segmentRow(model, segments, segment, (by) => goTo(segment.index + by))));
    put(list, [...rows.values()]);
    const turn = (label, to) => h('button', { disabled: !segments.all[to], onclick: () => goTo(to) }, label);
    put(pages, segments.all.length > PAGE
      && [turn('Previous', first - PAGE), `${count(first + 1)} to ${count(first + shown.length)}`, turn('Next', first + PAGE)]);
  }

  function goTo(index) {
    if (!segments.all[index]) return index > 0 && download.focus();
    if (!rows.has(index)) show(index);
    rows.get(index).enter();
  }

  const key = (keys, effect) => h('span', {}, h('kbd', {}, keys), ` ${effect}`);
  const root = h('div', { class: 'stack' },
    h('div', { class: 'row' }, h('h2', {}, saved.name), tally,
      h('div', { class: 'row end' }, h('button', { id: 'all-documents', onclick: onLeave }, 'All documents'), download)),
    outcome, untaught,
    segments.all.length
      ? card(null,
        h('p', { class: 'row muted keys' }, key('Enter', 'confirms and goes on'), key('Shift+Enter', 'starts a line'),
          key('Alt+↑ ↓', 'move'), key('Ctrl+1 to 3', 'take a close match')),
        list, pages)
      : empty('Nothing to translate', 'Every entry of this file has a translation.'));
  summarise();
  return Object.assign(root, {
    start() {
      goTo(Math.max(0, segments.all.findIndex((one) => !one.edit?.confirmed)));
      refresh();
    },
    stop: () => segments.close(),
  });
}
