import { buildingView } from './building.js';
import { chart } from './chart.js';
import { h, list, panel, table } from './dom.js';
import { classBadge, count, fixed, index, words } from './format.js';

/** @param {number} amount */
const euros = (amount) => `€ ${count(Math.round(amount))}`;

/** @param {string[]} kinds Keys of interventions. */
const named = (kinds) =>
  [...new Set(kinds)].map((kind) => (kind === 'resisto' ? 'Resisto' : words(kind, 0))).join(', ');

/** @param {boolean} reached */
const reach = (reached) =>
  h('span', { class: reached ? 'outcome verified' : 'outcome not-verified' }, reached ? 'reached' : 'not reached');

/** @param {Design} design */
function costCard({ goal, reached, costEur, illustrativePrices, works }) {
  const meaning =
    works.length > 0
      ? reached
        ? 'The cheapest design found.'
        : 'The best design found.'
      : reached
        ? 'The building meets it as it is.'
        : 'None of the works that were tried helps.';
  return h(
    'div',
    { class: 'card' },
    h('h2', {}, 'Design'),
    h('p', { class: 'figure' }, euros(costEur), illustrativePrices && h('small', {}, ' at illustrative prices')),
    h('p', {}, `${goal.description}: `, reach(reached)),
    h('p', { class: 'muted' }, meaning),
  );
}

/** @param {Design} design */
function costView({ alternatives, goal }) {
  const plotted = alternatives.filter((each) => each.zetaE !== undefined);
  const points = {
    name: 'designs worth considering; the ring is the design',
    x: plotted.map((each) => each.zetaE ?? 0),
    y: plotted.map((each) => each.costEur / 1000),
    dots: true,
  };
  const plot = chart(
    'Cost against ζE',
    ['ζE at SLV', 'Cost (thousands of euros)'],
    [points],
    [{ name: 'target', x: goal.zetaE }],
  );
  plotted.filter((each) => each.chosen).forEach((each) => plot.mark(each.zetaE ?? 0, each.costEur / 1000));
  return h(
    'div',
    { class: 'columns' },
    panel('Cost against ζE', plot.element),
    panel(
      'Designs worth considering',
      table(
        'Designs',
        ['Works', 'Cost ', 'ζE ', 'Class', 'Target'],
        alternatives.map((each) => [
          [named(each.works.map((work) => work.kind)) || 'as it is', each.chosen && h('strong', {}, ' (the design)')],
          euros(each.costEur),
          index(each.zetaE),
          classBadge(each.riskClass),
          reach(each.reachesTarget),
        ]),
      ),
    ),
  );
}

/** @param {Design} design */
const worksView = ({ works, bill }) =>
  h(
    'div',
    { class: 'columns' },
    panel(
      'What goes where',
      h(
        'div',
        { class: 'short' },
        table(
          'Works',
          ['Intervention', 'Where', 'Storeys'],
          works.map((work) => [
            [named([work.kind]), work.required && ' (required)'],
            work.wall || work.members.join('–') || 'floor',
            work.storeys.join(', '),
          ]),
        ),
      ),
      h('p', { class: 'muted' }, 'The report draws them in plan and elevation.'),
    ),
    panel(
      'Bill of quantities',
      h(
        'div',
        { class: 'short' },
        table(
          'Bill',
          ['Item', 'Amount ', 'Unit price (€) ', 'Cost '],
          bill.map(({ quantity, unitPriceEur, costEur }) => [
            quantity.description,
            `${fixed(quantity.amount, quantity.unit ? 2 : 0)} ${quantity.unit}`,
            fixed(unitPriceEur, 2),
            euros(costEur),
          ]),
        ),
      ),
    ),
  );

/** @param {Design} design */
export const designView = (design) => [
  h('div', { class: 'cards wide' }, costCard(design)),
  design.obstacles.length > 0 &&
    h(
      'section',
      { class: 'panel refused' },
      h('h2', {}, 'What blocks the target'),
      table(
        'Obstacles',
        ['Analysis', 'State', 'ζE ', 'Forbidden there'],
        design.obstacles.map((each) => [
          [each.description, each.reason && `: ${each.reason}`],
          each.limitState.endsWith('UNSPECIFIED') ? '–' : words(each.limitState).toUpperCase(),
          index(each.zetaE),
          named(each.forbiddenKinds),
        ]),
      ),
    ),
  design.warnings.length > 0 && panel('Before you rely on it', list(design.warnings.map((warning) => warning.message))),
  design.works.length > 0 && [worksView(design), costView(design)],
  buildingView(design.assessment, design.retrofitted),
];
