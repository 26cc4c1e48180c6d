import { get, poll } from './api.js';
import { button, fill, h, panel, table } from './dom.js';
import { count, words } from './format.js';
import { cancelButton, deleteButton, hasEnded, progressOf, stateBadge, submitted, titleOf } from './status.js';

/** @param {Load} load */
const loadCards = (load) =>
  load.services.map(({ service, workers, waitingTasks, runningTasks }) =>
    h(
      'div',
      { class: 'card' },
      h('h2', {}, service.replace('-', ' ')),
      h('p', { class: 'figure' }, count(waitingTasks), h('small', {}, ' waiting')),
      h(
        'p',
        { class: workers === 0 && waitingTasks > 0 ? 'failure' : 'muted' },
        `${count(runningTasks)} running · ${workers} ${workers === 1 ? 'worker' : 'workers'}`,
      ),
    ),
  );

/** @type {View} */
export async function jobsPage(signal) {
  const [cards, notice, pager] = [
    h('div', { class: 'cards' }),
    h('p', { class: 'failure', role: 'status' }),
    h('div', { class: 'actions' }),
  ];
  const jobs = table('Jobs', ['Name', 'Kind', 'State', 'Progress', 'Submitted', 'Action'], []);
  const empty = h(
    'p',
    { class: 'muted' },
    'There are no jobs yet. ',
    h('a', { href: '#/new' }, 'Start from an example'),
    '.',
  );
  const body = /** @type {HTMLTableSectionElement} */ (jobs.querySelector('tbody'));
  /** @type {string[]} */
  const pages = [];
  let next = '';
  const [newer, older] = [
    button('Newer', () => {
      pages.pop();
      return refresh();
    }),
    button('Older', () => {
      pages.push(next);
      return refresh();
    }),
  ];
  fill(pager, newer, older);

  // Rows are kept and only their changing cells redrawn, so that the keyboard's focus stays where it is.
  /** @param {Job} job @param {number} place */
  function show(job, place) {
    const row =
      [...body.rows].find((each) => each.dataset.job === job.id) ??
      h(
        'tr',
        { 'data-job': job.id },
        [
          h('a', { href: `#/jobs/${job.id}` }, titleOf(job)),
          words(job.kind),
          '',
          '',
          h('span', { class: 'number' }, submitted(job)),
          cancelButton(job),
        ].map((cell) => h('td', {}, cell)),
      );
    if (body.rows[place] !== row) body.insertBefore(row, body.rows[place] ?? null);
    fill(row.cells[2], stateBadge(job));
    fill(row.cells[3], progressOf(job));
    if (hasEnded(job) && !row.querySelector('.delete')) fill(row.cells[5], deleteButton(job, refresh));
  }

  async function refresh() {
    /** @type {[Load, {jobs: Job[], nextPageToken: string}]} */
    const [load, page] = await Promise.all([
      get('v1/load', signal),
      get(`v1/jobs?page_size=20&page_token=${pages.at(-1) ?? ''}`, signal),
    ]);
    fill(cards, loadCards(load));
    [...body.rows].filter((row) => !page.jobs.some((job) => job.id === row.dataset.job)).forEach((row) => row.remove());
    page.jobs.forEach(show);
    [next, jobs.hidden, empty.hidden, newer.hidden, older.hidden] = [
      page.nextPageToken,
      page.jobs.length === 0,
      page.jobs.length > 0,
      pages.length === 0,
      !page.nextPageToken,
    ];
  }

  await refresh();
  poll(signal, notice, refresh);
  return [
    h('div', { class: 'title' }, h('h1', {}, 'Jobs'), h('a', { class: 'button primary', href: '#/new' }, 'New job')),
    notice,
    cards,
    panel('Latest jobs', jobs, empty, pager),
  ];
}
