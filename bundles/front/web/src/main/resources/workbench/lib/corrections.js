// A model's corrections, each with a button that takes it back.
import { at, get, post } from './api.js';
import { card, failure, field, h, put, region, table, warnings } from './dom.js';
import { plural, prose } from './text.js';

export function correctionList(model, onRemoved) {
  const list = region();
  const outcome = h('div', { class: 'region', tabindex: -1 });
  const filter = h('input', { id: 'correction-filter', type: 'search', dir: 'auto', oninput: () => refresh() });

  async function remove(pair, button) {
    if (button.ariaDisabled === 'true') return;
    button.ariaDisabled = 'true';
    try {
      const receipt = await post(at(model, 'corrections/remove'), pair);
      put(outcome,
        h('p', { class: 'notice success', role: 'status' }, 'Taken back: ', prose(model.source, pair.source), ' → ', prose(model.target, pair.target)),
        warnings(receipt.warnings));
      onRemoved();
    } catch (error) {
      put(outcome, failure(error));
    }
    await refresh();
    outcome.focus();
  }

  const row = (pair) => h('tr', {},
    h('td', {}, prose(model.source, pair.source)),
    h('td', {}, prose(model.target, pair.target)),
    h('td', { class: 'action' },
      h('button', { type: 'button', class: 'link', 'aria-label': `Remove the correction of ${pair.source}`, onclick: (event) => remove(pair, event.currentTarget) }, 'Remove')));

  const refresh = () => list.load(async () => {
    const { total, pairs } = await get(at(model, 'corrections'), { contains: filter.value });
    if (!total) return h('p', { class: 'muted' }, filter.value ? 'None holds that text.' : 'None yet.');
    return [
      table([h('th', {}, 'Source'), h('th', {}, 'Translation'), h('td')], pairs.map(row)),
      h('p', { class: 'muted' }, total > pairs.length ? `The latest ${pairs.length} of ${total}` : plural(total, 'pair')),
    ];
  });

  return Object.assign(card('Corrections so far', h('div', { class: 'row' }, field('Search both sides', filter)), outcome, list), { refresh });
}
