import { h } from './dom.js';

export const CLASSES = ['A+', 'A', 'B', 'C', 'D', 'E', 'F', 'G'];

/** "life safety" from an enum's name, less so many words of prefix. @param {string} name */
export const words = (name, prefix = 2) => name.split('_').slice(prefix).join(' ').toLowerCase();

/** @param {number} value */
export const count = (value) => value.toLocaleString('en-GB');

/** Rounds as the reports do: from fifteen digits, with a half going up. @param {number | undefined} value */
export const fixed = (value, decimals = 3) =>
  value === undefined
    ? '–'
    : Number(Number(value).toPrecision(15)).toLocaleString('en-GB', {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        useGrouping: false,
      });

/** An index below 1 is never rounded up to it. @param {number | undefined} value */
export const index = (value) => fixed(value !== undefined && value < 1 ? Math.min(value, 0.999) : value);

/** @param {number} seconds */
export const duration = (seconds) =>
  seconds < 90
    ? `${Math.max(1, Math.round(seconds))} s`
    : seconds < 5400
      ? `${Math.round(seconds / 60)} min`
      : `${(seconds / 3600).toFixed(1)} h`;

/** @param {string} riskClass */
export const gradeOf = (riskClass) => CLASSES.indexOf(riskClass.replace('*', ''));

/** @param {string} riskClass */
export const classBadge = (riskClass) =>
  riskClass ? h('span', { class: `grade grade-${gradeOf(riskClass)}` }, riskClass) : '–';

/** @param {string} name An Outcome. */
export const outcome = (name) => h('span', { class: `outcome ${words(name, 1).replace(' ', '-')}` }, words(name, 1));

/** @param {number | undefined} value */
export const judged = (value) =>
  value === undefined
    ? '–'
    : h('span', { class: value < 1 ? 'outcome not-verified' : 'outcome verified' }, index(value));

/** @param {Problem} problem */
export const describe = ({ file, line, path, message }) =>
  [line ? `${file}:${line}` : file, path, message].filter(Boolean).join(': ');
