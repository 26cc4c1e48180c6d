import { list, panel, table } from './dom.js';
import { outcome } from './format.js';

/** JSON spells a number that is not finite as a string. @param {number | string | undefined} value */
const significant = (value) =>
  typeof value === 'number' ? String(Number(value.toPrecision(4))) : (value?.replace('Infinity', '∞') ?? '–');

/** @param {Sheet} sheet */
export const conclusionList = (sheet) => list(sheet.conclusions.map((each) => `${each.description}: ${each.text}`));

/** @param {string} label @param {Sheet} sheet */
export const verificationTable = (label, sheet) =>
  table(
    label,
    ['Check', 'Demand ', 'Capacity ', 'Unit', 'Outcome'],
    sheet.verifications.map((each) => [
      each.description,
      significant(each.demand),
      significant(each.capacity),
      each.unit,
      [outcome(each.outcome), each.reason && `: ${each.reason}`],
    ]),
  );

/** @param {Sheet} sheet */
export const valueTable = (sheet) =>
  table(
    'Calculation',
    ['Meaning', 'Symbol', 'Value ', 'Unit', 'Clause'],
    sheet.values.map((each) => [each.description, each.symbol, significant(each.value), each.unit, each.clause]),
  );

/** @param {Sheet} sheet */
export const sheetView = (sheet) => [
  sheet.conclusions.length > 0 && panel('Conclusions', conclusionList(sheet)),
  sheet.verifications.length > 0 && panel('Verifications', verificationTable('Verifications', sheet)),
  panel('Calculation', valueTable(sheet)),
  sheet.warnings.length > 0 && panel('Warnings', list(sheet.warnings.map((warning) => warning.message))),
];
