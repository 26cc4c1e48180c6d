import { h, svg } from './dom.js';
import { words } from './format.js';

// Each state has a sign as well as a colour.
/** @type {Record<string, string>} */
const SIGNS = {
  elastic: '',
  'flexure yielded': '○',
  'shear yielded': '/',
  residual: '≈',
  'flexure failed': '●',
  'shear failed': '✕',
};

/** @param {string} state */
const styleOf = (state) => `member ${state.replace(' ', '-')}`;

export const damageKey = () =>
  h(
    'p',
    { class: 'legend' },
    Object.entries(SIGNS).map(([state, sign]) =>
      h(
        'span',
        {},
        svg(
          'svg',
          { viewBox: '0 0 20 20', class: 'swatch', 'aria-hidden': 'true' },
          svg('rect', { class: styleOf(state), x: 1, y: 1, width: 18, height: 18 }),
          svg('text', { class: 'sign', x: 10, y: 10, 'font-size': 13 }, sign),
        ),
        state,
      ),
    ),
  );

/** A member's state at a step of a pushover. @param {Pushover} pushover @param {number} step */
export function statesAt(pushover, step) {
  return new Map(
    pushover.members.map(({ member, steps, states }) => [
      member,
      words(states[steps.findLastIndex((each) => each <= step)] ?? 'MEMBER_STATE_ELASTIC'),
    ]),
  );
}

/** One wall in metres, seen with its start on the left. @param {Building} building @param {Wall} wall @param {Member[]} members */
export function elevation(building, wall, members) {
  const levels = building.storeys.reduce(
    (heights, storey) => [...heights, (heights.at(-1) ?? 0) + storey.heightM],
    [0],
  );
  const [east, north] = [wall.toM.x - wall.fromM.x, wall.toM.y - wall.fromM.y];
  const [length, base, top] = [
    Math.hypot(east, north),
    levels[(wall.fromStorey ?? 1) - 1],
    levels[wall.toStorey ?? building.storeys.length],
  ];
  /** @param {Point} point */
  const along = (point) => ((point.x - wall.fromM.x) * east + (point.y - wall.fromM.y) * north) / length;
  /** @param {string} kind @param {number} left @param {number} bottom @param {number} width @param {number} height */
  const box = (kind, left, bottom, width, height) =>
    svg('rect', { class: kind, x: left, y: -bottom - height, width, height });
  const drawn = members.map((member) => {
    const [start, end] = [along(member.startM), along(member.endM)];
    const [middleX, middleZ, rise] = [
      (start + end) / 2,
      (member.startM.z + member.endM.z) / 2,
      Math.abs(member.endM.z - member.startM.z),
    ];
    const [width, height] =
      rise > Math.abs(end - start) ? [member.depthM, rise] : [Math.abs(end - start), member.depthM];
    return {
      member,
      shape: box('member', middleX - width / 2, middleZ - height / 2, width, height),
      sign: svg('text', {
        class: 'sign',
        x: middleX,
        y: -middleZ,
        'font-size': Math.min(0.9, Math.max(0.45, 0.8 * Math.min(width, height))),
      }),
    };
  });
  const caption = h('figcaption', {});
  const picture = svg(
    'svg',
    {
      viewBox: `-0.4 ${-top - 0.4} ${length + 0.8} ${top - base + 0.8}`,
      role: 'img',
      'aria-label': `Damage on wall ${wall.id}`,
      class: 'elevation',
      width: (160 * (length + 0.8)) / (top - base + 0.8),
      height: 160,
    },
    box('masonry', 0, base, length, top - base),
    wall.openings.map((opening) =>
      box(
        'opening',
        opening.offsetM,
        levels[opening.storey - 1] + (opening.sillM ?? 0),
        opening.widthM,
        opening.heightM,
      ),
    ),
    drawn.map((each) => each.shape),
    drawn.map((each) => each.sign),
  );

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

const IN_PLANE_M = 0.4;

export const hingeKey = () =>
  h('p', { class: 'legend' }, '● plastic hinge; a thick brace has yielded, a dashed one has buckled');

/** The concrete members, by the vertical plane in which they bend. @param {Member[]} members */
export function planesOf(members) {
  /** @type {{east: number, north: number, offset: number, members: Member[]}[]} */
  const planes = [];
  for (const member of members
    .filter((each) => each.name)
    .toSorted((a, b) => Number(b.kind === 'MEMBER_KIND_BEAM') - Number(a.kind === 'MEMBER_KIND_BEAM'))) {
    const angle = ((((member.planeAngleDeg + 405) % 180) - 45) * Math.PI) / 180;
    const [east, north] = [Math.cos(angle), Math.sin(angle)];
    const found = planes.find(
      (plane) =>
        Math.abs(plane.east * north - plane.north * east) < 0.1 &&
        Math.abs(plane.east * member.startM.y - plane.north * member.startM.x - plane.offset) < IN_PLANE_M,
    );
    if (found) found.members.push(member);
    else planes.push({ east, north, offset: east * member.startM.y - north * member.startM.x, members: [member] });
  }
  return planes;
}

/** One concrete frame in metres. @param {ReturnType<typeof planesOf>[number]} plane */
export function frameElevation({ east, north, members }) {
  /** @param {Point} point */
  const along = (point) => point.x * east + point.y * north;
  const places = members.flatMap((member) => [
    along(member.startM) - member.depthM / 2,
    along(member.endM) + member.depthM / 2,
  ]);
  const [left, width, top] = [
    Math.min(...places) - 0.6,
    Math.max(...places) - Math.min(...places) + 1.2,
    Math.max(...members.map((member) => member.endM.z)) + 0.6,
  ];
  const drawn = members
    .toSorted((a, b) => Number(b.kind === 'MEMBER_KIND_BRACE') - Number(a.kind === 'MEMBER_KIND_BRACE'))
    .map((member) => {
      const [x1, y1, x2, y2, isBrace] = [
        along(member.startM),
        -member.startM.z,
        along(member.endM),
        -member.endM.z,
        member.kind === 'MEMBER_KIND_BRACE',
      ];
      const inset = 0.3 / Math.hypot(x2 - x1, y2 - y1);
      return {
        member,
        isBrace,
        line: svg('line', { x1, y1, x2, y2, stroke: isBrace ? '#56616d' : '#b9bfc6', 'stroke-width': member.depthM }),
        ends: isBrace
          ? []
          : [inset, 1 - inset].map((share) =>
              svg('circle', {
                class: 'hinge',
                cx: x1 + share * (x2 - x1),
                cy: y1 + share * (y2 - y1),
                r: 0.26,
                fill: '#b3261e',
              }),
            ),
      };
    });
  const columns = members
    .filter((member) => !['MEMBER_KIND_BEAM', 'MEMBER_KIND_BRACE'].includes(member.kind))
    .toSorted((a, b) => along(a.startM) - along(b.startM));
  const title = [...new Set([(columns[0] ?? members[0]).name, (columns.at(-1) ?? members[0]).name])].join(' – ');
  const caption = h('figcaption', {});
  const picture = svg(
    'svg',
    {
      viewBox: `${left} ${-top} ${width} ${top + 0.2}`,
      role: 'img',
      'aria-label': `Hinges on frame ${title}`,
      class: 'elevation',
      width: (160 * width) / (top + 0.2),
      height: 160,
    },
    drawn.map((each) => each.line),
    drawn.flatMap((each) => each.ends),
  );

  /** @param {Set<string>} formed Each as the member's id and the kind of hinge. */
  function paint(formed) {
    let count = 0;
    for (const { member, isBrace, line, ends } of drawn) {
      /** @param {string} kind */
      const has = (kind) => formed.has(`${member.id} HINGE_KIND_${kind}`);
      ends.forEach((end, place) => {
        const shown = has(place === 0 ? 'AT_START' : 'AT_END');
        end.setAttribute('visibility', shown ? 'visible' : 'hidden');
        count += Number(shown);
      });
      if (isBrace) {
        line.setAttribute('stroke-width', has('BRACE_YIELDED') ? '0.25' : '0.08');
        line.setAttribute('stroke-dasharray', has('BRACE_BUCKLED') ? '0.4 0.3' : 'none');
      }
    }
    caption.textContent = `${title}: ${count} ${count === 1 ? 'hinge' : 'hinges'}`;
  }
  return { element: h('figure', {}, picture, caption), paint };
}
