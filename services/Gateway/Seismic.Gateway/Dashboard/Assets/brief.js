// The form that turns a building's job into a design.
import { button, field, h, select } from './dom.js';

/** @type {{name: string, value?: number, target: (value: number) => object}[]} */
const TARGETS = [
  { name: 'ζE at SLV', value: 0.8, target: (zetaE) => ({ zetaE }) },
  { name: 'Risk classes to gain', value: 2, target: (riskClasses) => ({ riskClasses }) },
  { name: 'Improvement, NTC 8.4.2', target: () => ({ code: 'CODE_TARGET_IMPROVEMENT' }) },
  { name: 'Upgrade, NTC 8.4.3', target: () => ({ code: 'CODE_TARGET_UPGRADE' }) },
];

/** @param {(brief: object) => unknown} submit */
export function briefForm(submit) {
  const value = h('input', { type: 'number', min: 0, step: 'any', value: TARGETS[0].value });
  const [valueField, listed, outside] = [
    field('Value', value),
    h('input', { type: 'text' }),
    h('input', { type: 'checkbox' }),
  ];
  const kind = select(
    TARGETS.map((each) => each.name),
    (chosen) => {
      value.value = String(TARGETS[chosen].value ?? '');
      valueField.hidden = TARGETS[chosen].value === undefined;
    },
  );

  function brief() {
    const walls = listed.value
      .split(',')
      .map((wall) => wall.trim())
      .filter(Boolean);
    return {
      target: TARGETS[kind.selectedIndex].target(Number(value.value)),
      forbid: [walls.length > 0 && { walls }, outside.checked && { inside: true }].filter(Boolean),
    };
  }

  return [
    h('h3', {}, 'Find the cheapest retrofit'),
    h(
      'p',
      { class: 'muted' },
      'For your own prices, or to require or forbid other works, choose a ',
      h('a', { href: 'examples/prices.yaml', download: true }, 'price list'),
      ' or a ',
      h('a', { href: 'examples/brief.yaml', download: true }, 'brief'),
      ' together with the building.',
    ),
    h(
      'div',
      { class: 'controls' },
      field('Target', kind),
      valueField,
      field('Listed walls, with commas between', listed),
      h('fieldset', {}, h('label', {}, outside, ' No inside works')),
      button('Design', () => submit(brief())),
    ),
  ];
}
