// A state of a building that is assessed by P100-3.
import { h, panel } from './dom.js';
import { fixed, outcome } from './format.js';
import { conclusionList, valueTable, verificationTable } from './sheet.js';

/** It is never rounded up to the edge of a better class. @param {string} name @param {Indicator | undefined} indicator */
const figure = (name, indicator) =>
  h(
    'div',
    {},
    h('p', { class: 'figure' }, indicator ? fixed(Math.floor(10 * indicator.value + 1e-9) / 10, 1) : '–'),
    h('p', { class: 'muted' }, indicator ? `${name}: ${indicator.riskClass}` : `no ${name}`),
  );

/** @param {State} state @param {P100} result */
export const romanianVerdict = (state, result) => [
  h(
    'div',
    { class: 'verdict' },
    h(
      'div',
      {},
      h('p', { class: 'figure' }, result.riskClass || '–'),
      h(
        'p',
        { class: 'muted' },
        result.riskClass ? `risk class by ${result.edition}` : `no risk class: ${result.reason}`,
      ),
    ),
  ),
  h('div', { class: 'verdict' }, figure('R1', result.r1), figure('R2', result.r2), figure('R3 (%)', result.r3)),
  h('p', {}, `R3 is governed by ${result.governedBy}`),
  state.retrofitChecks.map((check) => h('p', {}, `${check.description}: `, outcome(check.outcome))),
];

/** @param {P100} result */
export const romanianDetails = ({ strength, layout, outOfPlane }) => [
  [strength, layout, outOfPlane].map((sheet) =>
    panel(sheet.title, conclusionList(sheet), verificationTable(sheet.title, sheet)),
  ),
  panel('Calculation', h('div', { class: 'short' }, valueTable(strength))),
];
