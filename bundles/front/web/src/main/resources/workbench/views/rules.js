import { at, get } from '../lib/api.js';
import { card, empty, field, form, h, region, scroller, warnings } from '../lib/dom.js';
import { openRule } from '../lib/rule-panel.js';
import { ruleTable } from '../lib/rule.js';
import { plural, typed } from '../lib/text.js';

const [FEW, MANY] = [25, 200];
const GAP = '[X]';

export default {
  id: 'rules',
  title: 'Rules',
  summary: 'Search the rule table by the words on either side.',
  needsModel: true,
  obstacle: (model) => !model.has.rules && ['This model has no rule table', 'It translates with sign grammars and a lexicon.'],
  create(model, go) {
    const source = h('input', { id: 'rule-source', type: 'search', ...typed(model.source) });
    const target = h('input', { id: 'rule-target', type: 'search', ...typed(model.target) });
    const label = h('input', { class: 'short', spellcheck: 'false' });
    const minCount = h('input', { class: 'short', type: 'number', min: 0 });
    const exact = h('input', { id: 'rule-exact', type: 'checkbox' });
    const gaps = h('input', { type: 'checkbox', checked: true });
    const nothing = () => empty('No search yet', `Type words that stand in a row in a rule, with ${GAP} for a gap.`);
    const output = region(nothing());

    const search = (limit) => output.load(async () => {
      const query = { source: source.value.trim(), target: target.value.trim(), label: label.value.trim(), minCount: minCount.value };
      if (!Object.values(query).some(Boolean)) return nothing();
      const found = await get(at(model, 'rules'), { ...query, exact: exact.checked, gap: gaps.checked ? GAP : '', limit });
      if (!found.total) return [warnings(found.warnings), empty('No rule matches', 'Try fewer words. Capitals count, and a sentence’s first word has its usual case.')];
      const hasMore = found.total > found.rules.length;
      return card([plural(found.total, 'rule'), hasMore && h('small', {}, `the ${found.rules.length} most frequent`)],
        scroller('Matching rules', ruleTable(model, found.rules, (rule, from) => openRule(model, rule, from, go))),
        hasMore && limit < MANY && h('div', {}, h('button', { onclick: () => search(MANY) }, 'Show more')));
    });

    const check = (box, text) => h('label', { class: 'check' }, box, text);
    return {
      content: [
        form(() => search(FEW),
          h('div', { class: 'row bottom' }, field('Source words', source), field('Target words', target),
            field('Label', label), field('Least count', minCount), h('button', { class: 'primary' }, 'Search')),
          h('div', { class: 'row' }, check(exact, 'The whole side'), check(gaps, `${GAP} stands for a gap`))),
        output,
      ],
      shown: () => source.focus(),
    };
  },
};
