// One segment of a document: its source, a box for its translation, and its state.
import { capitalised, h, put, warnings } from './dom.js';
import { confidenceBadge, originBadge, passedWords } from './origin.js';
import { prose, typed } from './text.js';

function state({ edit, suggestion, learning, improved }) {
  if (learning) return h('span', { class: 'badge waiting' }, 'Learning…');
  if (edit) return h('span', { class: `badge ${edit.confirmed ? 'done' : 'paused'}` }, edit.confirmed ? 'Confirmed' : 'Edited');
  if (!suggestion) return h('span', { class: 'muted' }, 'Translating…');
  return [originBadge(suggestion.origin), confidenceBadge(suggestion.quality), improved && h('span', { class: 'badge updated' }, 'Updated')];
}

/** The row has the methods `update` and `enter`. `move` is told by how many rows the user wants to go. */
export function segmentRow(model, segments, segment, move) {
  const { source, context, plural, width } = segment.request;
  const matches = () => segment.suggestion?.matches ?? [];

  function take(match) {
    box.focus();
    box.select();
    // As typing does, so that Ctrl+Z takes it back.
    document.execCommand('insertText', false, match.target);
  }

  function confirm() {
    segments.confirm(segment);
    move(1);
  }

  function onkeydown(event) {
    if (event.isComposing || event.keyCode === 229) return;
    const match = event.ctrlKey && !event.altKey && matches()[event.code.replace('Digit', '') - 1];
    if (event.key === 'Enter' && !event.shiftKey) confirm();
    else if (event.altKey && event.key === 'ArrowDown') move(1);
    else if (event.altKey && event.key === 'ArrowUp') move(-1);
    else if (match) take(match);
    else return;
    event.preventDefault();
  }

  const box = h('textarea', {
    rows: 1, 'aria-label': `Translation of segment ${segment.index + 1}`, ...typed(model.target), spellcheck: 'true',
    onkeydown,
    onfocus() {
      // The row stays open when the focus leaves, or a click below it would miss as the page closes up.
      row.parentElement.querySelector('.current')?.classList.remove('current');
      row.classList.add('current');
      segments.lookAt(segment);
    },
    oninput: () => segments.edit(segment, { text: box.value }),
  });
  const status = h('div', { class: 'status' });
  const notes = h('div', { class: 'notes' });
  const close = h('ol', { class: 'matches', 'aria-label': 'Close matches' });
  const row = h('li', { class: 'segment', id: `segment-${segment.index + 1}` },
    h('span', { class: 'number muted' }, segment.index + 1),
    h('div', { class: 'source' }, prose(model.source, source),
      h('small', {}, [context, plural && `plural form: ${plural}`, width && `up to ${width} characters`].filter(Boolean).join(' · '))),
    h('div', { class: 'target' }, box, notes),
    status,
    h('div', { class: 'tools' }, close, h('button', { type: 'button', class: 'confirm', tabindex: -1, onclick: confirm }, 'Confirm')));

  const match = (one, i) => h('li', {},
    h('span', { class: 'badge' }, `${one.percent}%`),
    prose(model.source, one.source, source),
    prose(model.target, one.target),
    h('button', { type: 'button', class: 'link', tabindex: -1, title: `Ctrl+${i + 1}`, onclick: () => take(one) }, 'Use'));

  let shownMatches;
  row.update = () => {
    const text = segments.text(segment);
    if (box.value !== text) box.value = text;
    const length = [...text].length;
    put(status, state(segment));
    put(notes,
      segment.error && h('p', { class: 'notice error', role: 'alert' }, capitalised(segment.error)),
      !segment.edit && segment.suggestion && passedWords(segment.suggestion.quality),
      warnings([
        ...(segment.edit ? segment.warnings ?? [] : [segment.suggestion?.problems ?? [], segment.suggestion?.warnings ?? []].flat()),
        ...(segment.edit && width && length > width ? [`This has ${length} characters, and there is room for ${width}.`] : []),
      ]));
    if (shownMatches !== segment.suggestion) put(close, matches().map(match));
    shownMatches = segment.suggestion;
  };
  row.enter = () => {
    box.focus({ preventScroll: true });
    row.scrollIntoView({ block: 'nearest' });
  };
  row.update();
  return row;
}
