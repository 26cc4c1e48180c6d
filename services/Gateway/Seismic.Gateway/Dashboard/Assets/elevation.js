import { h, svg } from './dom.js';
import { words } from './format.js';

// Each state has a sign as well as a colour.
/** @type {Record<string, string>} */
const SIGNS = { 'elastic': '', 'flexure yielded': '○', 'shear yielded': '/', 'residual': '≈', 'flexure failed': '●', 'shear failed': '✕' };

/** @param {string} state */
const styleOf = (state) => `member ${state.replace(' ', '-')}`;

export const damageKey = () => h('p', { class: 'legend' }, Object.entries(SIGNS).map(([state, sign]) => h('span', {},
  svg('svg', { viewBox: '0 0 20 20', class: 'swatch', 'aria-hidden': 'true' }, svg('rect', { class: styleOf(state), x: 1, y: 1, width: 18, height: 18 }), svg('text', { class: 'sign', x: 10, y: 10, 'font-size': 13 }, sign)), state)));

/** A member's state at a step of a pushover. @param {Pushover} pushover @param {number} step */
export function statesAt(pushover, step) {
  return new Map(pushover.members.map(({ member, steps, states }) => [member, words(states[steps.findLastIndex((each) => each <= step)] ?? 'MEMBER_STATE_ELASTIC')]));
}

/** One wall in metres, seen with its start on the left. @param {Building} building @param {Wall} wall @param {Member[]} members */
export function elevation(building, wall, members) {
  const levels = building.storeys.reduce((heights, storey) => [...heights, (heights.at(-1) ?? 0) + storey.heightM], [0]);
  const [east, north] = [wall.toM.x - wall.fromM.x, wall.toM.y - wall.fromM.y];
  const [length, base, top] = [Math.hypot(east, north), levels[(wall.fromStorey ?? 1) - 1], levels[wall.toStorey ?? building.storeys.length]];
  /** @param {Point} point */
  const along = (point) => ((point.x - wall.fromM.x) * east + (point.y - wall.fromM.y) * north) / length;
  /** @param {string} kind @param {number} left @param {number} bottom @param {number} width @param {number} height */
  const box = (kind, left, bottom, width, height) => svg('rect', { class: kind, x: left, y: -bottom - height, width, height });
  const drawn = members.map((member) => {
    const [start, end] = [along(member.startM), along(member.endM)];
    const [middleX, middleZ, rise] = [(start + end) / 2, (member.startM.z + member.endM.z) / 2, Math.abs(member.endM.z - member.startM.z)];
    const [width, height] = rise > Math.abs(end - start) ? [member.depthM, rise] : [Math.abs(end - start), member.depthM];
    return {
      member,
      shape: box('member', middleX - width / 2, middleZ - height / 2, width, height),
      sign: svg('text', { class: 'sign', x: middleX, y: -middleZ, 'font-size': Math.min(0.9, Math.max(0.45, 0.8 * Math.min(width, height))) }),
    };
  });
  const caption = h('figcaption', {});
  const picture = svg('svg', { viewBox: `-0.4 ${-top - 0.4} ${length + 0.8} ${top - base + 0.8}`, role: 'img', 'aria-label': `Damage on wall ${wall.id}`, class: 'elevation', width: (160 * (length + 0.8)) / (top - base + 0.8), height: 160 },
    box('masonry', 0, base, length, top - base),
    wall.openings.map((opening) => box('opening', opening.offsetM, levels[opening.storey - 1] + (opening.sillM ?? 0), opening.widthM, opening.heightM)),
    drawn.map((each) => each.shape), drawn.map((each) => each.sign));

  /** @param {Map<number, string>} states */
  function paint(states) {
    const all = drawn.map(({ member, shape, sign }) => {
      const state = states.get(member.id) ?? 'elastic';
      shape.setAttribute('class', styleOf(state));
      sign.textContent = SIGNS[state] ?? '?';
      return state;
    });
    const failed = all.filter((state) => state.endsWith('failed')).length;
    caption.textContent = `${wall.id}: ${all.filter((state) => state !== 'elastic').length - failed} yielded, ${failed} failed, of ${all.length}`;
  }
  return { element: h('figure', {}, picture, caption), paint };
}
