import { button, fill, h } from './dom.js';
import { classBadge, count, gradeOf, index } from './format.js';

export const METHODS = ['refused', 'macroseismic index', 'generated building', 'building file', 'heritage LV1'];
const PAGE = 25;

/** A table that sorts all the rows, and draws one page of them. @param {PortfolioIndex} rows @param {(row: number) => void} choose */
export function rankingTable(rows, choose) {
  const { compare } = new Intl.Collator('it', { numeric: true });
  /** @param {number} row */
  const isAssessed = (row) => rows.method[row] !== 0;
  /** @type {{title: string, isNumber?: boolean, cell: (row: number) => Child, order: (a: number, b: number) => number}[]} */
  const columns = [
    { title: 'Rank', isNumber: true, cell: (row) => (isAssessed(row) ? count(row + 1) : '–'), order: (a, b) => a - b },
    {
      title: 'Id',
      cell: (row) => button(rows.id[row] || '(no id)', () => choose(row), 'link'),
      order: (a, b) => compare(rows.id[a], rows.id[b]),
    },
    { title: 'Name', cell: (row) => rows.name[row], order: (a, b) => compare(rows.name[a], rows.name[b]) },
    {
      title: 'ζE at SLV',
      isNumber: true,
      cell: (row) => index(isAssessed(row) ? rows.zetaE[row] : undefined),
      order: (a, b) => a - b,
    },
    {
      title: 'Class',
      cell: (row) => classBadge(rows.riskClass[row]),
      order: (a, b) => gradeOf(rows.riskClass[b]) - gradeOf(rows.riskClass[a]),
    },
    { title: 'Method', cell: (row) => METHODS[rows.method[row]], order: (a, b) => rows.method[a] - rows.method[b] },
    {
      title: 'Rank by priority',
      isNumber: true,
      cell: (row) => rows.priorityRank[row] || '–',
      order: (a, b) => (rows.priorityRank[a] || 1e9) - (rows.priorityRank[b] || 1e9),
    },
  ];
  /** @type {number[]} */
  let listed = [];
  let [sorted, sense, first] = [0, 1, 0];
  const [body, place] = [h('tbody'), h('span', { role: 'status' })];
  const headers = columns.map((column, number) =>
    h(
      'th',
      { scope: 'col', class: column.isNumber ? 'number' : undefined },
      button(
        column.title,
        () => {
          [sorted, sense] = [number, sorted === number ? -sense : 1];
          show(listed);
        },
        'sort',
      ),
    ),
  );

  /** @param {number} start */
  function turn(start) {
    first = start >= 0 && start < Math.max(1, listed.length) ? start : first;
    fill(
      body,
      listed.slice(first, first + PAGE).map((row) =>
        h(
          'tr',
          {},
          columns.map((column) => h('td', { class: column.isNumber ? 'number' : undefined }, column.cell(row))),
        ),
      ),
    );
    place.textContent =
      listed.length === 0
        ? 'No row matches.'
        : `${count(first + 1)} to ${count(Math.min(listed.length, first + PAGE))} of ${count(listed.length)}`;
  }

  /** @param {number[]} visible */
  function show(visible) {
    listed = visible.toSorted((a, b) => sense * columns[sorted].order(a, b) || a - b);
    headers.forEach((header, number) => {
      header.ariaSort = number !== sorted ? null : sense > 0 ? 'ascending' : 'descending';
    });
    turn(0);
  }

  return {
    element: [
      h(
        'div',
        { class: 'scroll' },
        h('table', { 'aria-label': 'Ranking' }, h('thead', {}, h('tr', {}, headers)), body),
      ),
      h(
        'div',
        { class: 'actions' },
        button('Previous', () => turn(first - PAGE)),
        button('Next', () => turn(first + PAGE)),
        place,
      ),
    ],
    show,
  };
}
