import { get, start } from './api.js';
import { alert, button, field, fill, h, list, panel, select, table } from './dom.js';
import { classBadge, count, fixed, index } from './format.js';
import { buildingMap, marker } from './map.js';
import { METHODS, rankingTable } from './ranking.js';

const GRADES_OF_DAMAGE = ['none', 'slight', 'moderate', 'heavy', 'very heavy', 'collapse'];

/** @param {Job} job @param {number} position @param {ScreenedRow} found @param {number} method */
function rowView(job, position, found, method) {
  async function open() {
    /** @type {{input: object}} */
    const { input } = await get(`v1/jobs/${job.id}/rows/${position}/input`);
    await start(input, `row ${position} of ${job.id}`);
  }
  return [
    h('h2', { class: 'name' }, found.row.name || `Building ${found.row.id}`),
    h(
      'p',
      { class: 'muted' },
      [`Id ${found.row.id}`, found.rank > 0 && `rank ${count(found.rank)}`, METHODS[method]]
        .filter(Boolean)
        .join(' · '),
    ),
    found.rank > 0 &&
      h(
        'div',
        { class: 'verdict' },
        h(
          'div',
          {},
          h('p', { class: 'figure' }, index(found.zetaE)),
          h(
            'p',
            { class: 'muted' },
            'ζE at SLV',
            found.zetaEHigh !== undefined && `, ${index(found.zetaELow)} to ${index(found.zetaEHigh)}`,
          ),
        ),
        h(
          'div',
          {},
          h('p', { class: 'figure' }, classBadge(found.riskClass)),
          h('p', { class: 'muted' }, 'risk class'),
        ),
      ),
    found.governedBy && h('p', {}, `Governed by ${found.governedBy}`),
    found.assumptions.length > 0 && h('p', {}, h('strong', {}, 'Assumed: '), found.assumptions.join('; ')),
    list(found.messages),
    found.retrofits.length > 0 &&
      table(
        'Retrofits',
        ['Retrofit', 'ζE ', 'Class'],
        found.retrofits.map((each) => [each.name, index(each.zetaE), classBadge(each.riskClass)]),
      ),
    method === 1 &&
      found.macroseismic && [
        h('h3', {}, `Expected damage at intensity ${fixed(found.macroseismic.intensity, 1)}`),
        h(
          'div',
          { class: 'bars' },
          found.macroseismic.damageShares.map((share, grade) => [
            h('span', {}, `D${grade} ${GRADES_OF_DAMAGE[grade]}`),
            h('progress', { value: share, 'aria-label': `Grade ${grade}` }),
            h('span', { class: 'number' }, `${fixed(100 * share, 0)}%`),
          ]),
        ),
      ],
    method > 1 && button('Open its full assessment', open, 'primary'),
  ];
}

/** @param {Job} job @param {Portfolio} result @param {AbortSignal} signal */
export async function portfolioView(job, result, signal) {
  /** @type {[{index: PortfolioIndex}, {tiles: string, credit: string}]} */
  const [{ index: rows }, basemap] = await Promise.all([
    get(`v1/jobs/${job.id}/index`, signal),
    get('basemap.json', signal),
  ]);
  const detail = h('section', { class: 'panel detail', tabindex: -1, 'aria-label': 'The chosen building' });
  const [map, ranking] = [buildingMap(rows, basemap.tiles, choose), rankingTable(rows, choose)];
  const texts = rows.id.map((id, row) => `${id}\n${rows.name[row]}`.toLowerCase());
  const classes = ['', ...result.classes.map((each) => each.riskClass)];
  const search = h('input', { type: 'search', oninput: filter });
  const [byClass, byMethod] = [
    select(
      classes.map((each, place) => (place === 0 ? 'all' : each || 'no class')),
      filter,
    ),
    select(['all', ...METHODS], filter),
  ];
  let latest = -1;

  /** @param {number} position */
  async function choose(position, takesFocus = true) {
    latest = position;
    map.mark(position);
    /** @type {Promise<{rows: ScreenedRow[]}>} */
    const page = get(`v1/jobs/${job.id}/rows?page_size=1&page_token=${position}`, signal);
    const content = await page.then(({ rows: [found] }) => rowView(job, position, found, rows.method[position]), alert);
    if (latest !== position) return;
    fill(detail, content);
    if (takesFocus) detail.focus();
  }

  function filter() {
    const [text, riskClass, method] = [
      search.value.trim().toLowerCase(),
      byClass.selectedIndex,
      byMethod.selectedIndex,
    ];
    const visible = [...texts.keys()].filter(
      (row) =>
        texts[row].includes(text) &&
        (riskClass === 0 || (rows.method[row] !== 0 && rows.riskClass[row].replace('*', '') === classes[riskClass])) &&
        (method === 0 || rows.method[row] === method - 1),
    );
    map.show(visible);
    ranking.show(visible);
  }

  filter();
  await choose(0, false);
  const below = rows.zetaE.slice(0, result.assessed).filter((zeta) => zeta < 1).length;
  /** @param {string} title @param {number} figure @param {string} note */
  const card = (title, figure, note) =>
    h(
      'div',
      { class: 'card' },
      h('h2', {}, title),
      h('p', { class: 'figure' }, count(figure)),
      h('p', { class: 'muted' }, note),
    );
  return [
    h(
      'div',
      { class: 'cards' },
      card('Assessed', result.assessed, `of ${count(result.rowsRead)} rows read`),
      card('Below the demand', below, 'estimated ζE at SLV under 1'),
      card('Refused', result.refused, 'each with its reason'),
    ),
    h(
      'div',
      { class: 'controls' },
      field('Search by id or name', search),
      field('Risk class', byClass),
      field('Method', byMethod),
    ),
    h(
      'div',
      { class: 'columns map-and-detail' },
      h(
        'section',
        { class: 'panel', 'aria-label': 'Map' },
        map.element,
        h(
          'p',
          { class: 'legend' },
          result.classes.map(({ riskClass, rows: number }) =>
            h('span', {}, marker(riskClass), h('strong', {}, riskClass || 'no class'), count(number)),
          ),
          basemap.credit && h('span', { class: 'muted' }, basemap.credit),
        ),
      ),
      detail,
    ),
    panel('Ranking', ranking.element),
    panel('Limits of this screening', list(result.warnings.map((warning) => warning.message))),
  ];
}
