import { chart } from './chart.js';
import { field, fill, h, list, panel, select, table } from './dom.js';
import { damageKey, elevation, frameElevation, hingeKey, planesOf, statesAt } from './elevation.js';
import { classBadge, fixed, index, judged, outcome, words } from './format.js';
import { romanianDetails, romanianVerdict } from './romania.js';

const MECHANISMS_LISTED = 200;

/** @template {{limitState: string}} T @param {T[]} checks */
const lifeSafety = (checks) => checks.find((check) => check.limitState === 'LIMIT_STATE_SLV');

/** @param {Pushover} pushover */
const zetaOf = (pushover) => lifeSafety(pushover.checks)?.safety.zetaE;

/** @param {Pushover[]} pushovers */
const weakest = (pushovers) =>
  pushovers.reduce((found, each, place) => ((zetaOf(each) ?? 0) < (zetaOf(pushovers[found]) ?? 0) ? place : found), 0);

// ζV is not followed past this.
const HIGHEST_ZETA_V = 10;

/** @param {State} state */
function staticVerdict({ staticCheck: check }) {
  if (check?.zetaV === undefined) return null;
  const zetaV = `ζV ${check.zetaV < HIGHEST_ZETA_V ? index(check.zetaV) : `> ${HIGHEST_ZETA_V}`}`;
  if (check.outcome === 'OUTCOME_NOT_VERIFIED') {
    return h(
      'p',
      { class: 'failure' },
      h('strong', {}, 'Fails under its static loads'),
      `, ${zetaV}: ${check.governedBy}`,
    );
  }
  const detail = check.reason ? `: ${check.governedBy}; ${check.reason}` : `, ${zetaV}`;
  return h('p', { class: 'muted' }, 'Static loads ', outcome(check.outcome), detail);
}

/** @param {State} state */
function restraintsView({ restraints }) {
  const headers = ['Restraint', 'Wall', 'Storey ', 'Force (kN/m) ', 'Capacity (kN/m) ', 'Outcome'];
  const rows = restraints.map((each) => [
    words(each.kind),
    each.wall,
    String(each.storey),
    fixed(each.demandKnM, 2),
    fixed(each.capacityKnM, 2),
    outcome(each.outcome),
  ]);
  return rows.length > 0 ? panel('Restraints', h('div', { class: 'short' }, table('Restraints', headers, rows))) : null;
}

/** @param {State} state */
function verdict(state) {
  const [safety, risk] = [lifeSafety(state.safety), state.riskClass];
  const hasOpenRestraints = state.restraints.some((each) => each.capacityKnM === undefined);
  return [
    h(
      'div',
      { class: 'verdict' },
      h(
        'div',
        {},
        h('p', { class: 'figure' }, index(safety?.zetaE)),
        h('p', { class: 'muted' }, 'ζE at SLV ', safety && outcome(safety.outcome)),
      ),
      h(
        'div',
        {},
        h('p', { class: 'figure' }, classBadge(risk?.grade ?? '')),
        h('p', { class: 'muted' }, risk?.grade ? `risk class, PAM ${fixed(risk.pamPercent, 2)}%` : 'no risk class'),
      ),
    ),
    h('p', {}, safety?.governedBy ? `Governed by ${safety.governedBy}` : safety?.reason),
    staticVerdict(state),
    hasOpenRestraints
      ? h('p', { class: 'muted' }, 'ζE counts on restraints that must carry the forces listed below.')
      : null,
  ];
}

/** @param {State} state @param {number} place */
const verdictCard = (state, place) =>
  h(
    'div',
    { class: 'card' },
    h('h2', {}, place === 0 ? 'As it is' : ['With ', h('span', { class: 'name' }, state.name)]),
    state.p100 ? romanianVerdict(state, state.p100) : verdict(state),
  );

/** @param {Assessment} result @param {Building} building @param {State} state @param {number} chosen */
function pushoverView(result, building, state, chosen) {
  const pushover = state.pushovers[chosen];
  const { curve, bilinear } = pushover;
  if (!curve) return h('p', {}, `It has no curve: ${pushover.endDetail}`);
  /** @param {string} name @param {number[]} x @param {number[]} y */
  const line = (name, x, y) => ({ name, x: x.map((metres) => 1000 * metres), y });
  const check = lifeSafety(pushover.checks);
  const others = result.states
    .filter((other) => other !== state)
    .slice(0, 3)
    .flatMap((other) => {
      const same = other.pushovers[chosen]?.curve;
      return same ? [line(other.name, same.displacementM, same.baseShearKn)] : [];
    });
  const plot = chart(
    'Capacity curve',
    ['Displacement (mm)', 'Base shear (kN)'],
    [
      line(state.name, curve.displacementM, curve.baseShearKn),
      ...(bilinear
        ? [
            line(
              'its bilinear',
              [0, bilinear.yieldDisplacementM, bilinear.ultimateDisplacementM],
              [0, bilinear.yieldShearKn, bilinear.yieldShearKn],
            ),
          ]
        : []),
      ...others,
    ],
    check
      ? [
          { name: 'SLV demand', x: 1000 * check.demandM },
          { name: 'SLV capacity', x: 1000 * check.capacityM },
        ]
      : [],
  );
  const walls = building.walls.flatMap((wall) => {
    const members = state.frame?.members.filter((member) => member.wall === wall.id) ?? [];
    return members.length > 0 ? [elevation(building, wall, members)] : [];
  });
  const frames = planesOf(state.frame?.members ?? []).map(frameElevation);
  const [last, reading] = [curve.displacementM.length - 1, h('output', {})];
  const slider = h('input', {
    type: 'range',
    min: 0,
    max: last,
    value: last,
    oninput: () => show(slider.valueAsNumber),
  });
  /** @param {number} step */
  const show = (step) => {
    const states = statesAt(pushover, step);
    walls.forEach((wall) => wall.paint(states));
    const formed = new Set(
      pushover.hinges
        .filter((hinge) => hinge.displacementM <= curve.displacementM[step])
        .map((hinge) => `${hinge.member} ${hinge.kind}`),
    );
    frames.forEach((frame) => frame.paint(formed));
    plot.mark(1000 * curve.displacementM[step], curve.baseShearKn[step]);
    slider.ariaValueText =
      reading.textContent = `Step ${step} of ${last}: ${fixed(1000 * curve.displacementM[step], 1)} mm, ${fixed(curve.baseShearKn[step], 0)} kN`;
  };
  show(last);
  return h(
    'div',
    { class: 'columns' },
    h(
      'div',
      {},
      plot.element,
      field('Step', slider),
      reading,
      h('p', { class: 'muted' }, `It ends because ${pushover.endDetail}`),
      check?.ductile &&
        h('p', {}, `Ductile at SLV: ζE ${index(check.ductile.safety.zetaE)}, ${check.ductile.description}.`),
      check?.brittle &&
        h('p', {}, `Brittle at SLV: ζE ${index(check.brittle.safety.zetaE)}, ${check.brittle.description}.`),
    ),
    h(
      'div',
      {},
      h(
        'div',
        { class: 'walls', tabindex: 0, role: 'group', 'aria-label': frames.length > 0 ? 'Frames and walls' : 'Walls' },
        [...frames, ...walls].map((each) => each.element),
      ),
      walls.length > 0 && damageKey(),
      frames.length > 0 && hingeKey(),
    ),
  );
}

/** @param {Assessment} result @param {Building} building @param {State} state */
function stateView(result, building, state) {
  if (state.p100) return romanianDetails(state.p100);
  const mechanisms = state.mechanisms.toSorted((a, b) => (a.slv?.zetaE ?? 0) - (b.slv?.zetaE ?? 0));
  const [damage, first] = [h('div'), weakest(state.pushovers)];
  /** @param {number} chosen */
  const show = (chosen) => fill(damage, pushoverView(result, building, state, chosen));
  if (state.pushovers.length > 0) show(first);
  return [
    state.pushovers.length > 0 &&
      panel(
        'Capacity and damage',
        field(
          'Pushover',
          select(
            state.pushovers.map((each) => `${each.description} (ζE ${index(zetaOf(each))})`),
            show,
            first,
          ),
        ),
        damage,
      ),
    mechanisms.length > 0 &&
      panel(
        'Local mechanisms',
        h(
          'p',
          { class: 'muted' },
          mechanisms.length > MECHANISMS_LISTED
            ? `The weakest ${MECHANISMS_LISTED} of ${mechanisms.length}.`
            : `All ${mechanisms.length}, the weakest first.`,
        ),
        h(
          'div',
          { class: 'short' },
          table(
            'Mechanisms',
            ['Mechanism', 'α0 ', 'a0 (g) ', 'ζE at SLD ', 'ζE at SLV '],
            mechanisms
              .slice(0, MECHANISMS_LISTED)
              .map((each) => [
                each.description,
                fixed(each.alpha0),
                fixed(each.a0G),
                judged(each.sld?.zetaE),
                judged(each.slv?.zetaE),
              ]),
          ),
        ),
      ),
    restraintsView(state),
  ];
}

/** @param {Site} site @param {State[]} states */
function siteView(site, states) {
  /** @param {string} name */
  const short = (name) => words(name).toUpperCase();
  return h(
    'div',
    { class: 'columns' },
    panel(
      'Spectra of the site',
      chart(
        'Elastic spectra',
        ['Period (s)', 'Acceleration (g)'],
        site.limitStates.map((state) => ({
          name: `${short(state.limitState)}, ${fixed(state.returnPeriodYears, 0)} years`,
          x: state.ordinates.map((at) => at.periodS),
          y: state.ordinates.map((at) => at.horizontalG),
        })),
      ).element,
    ),
    panel(
      'ζE at each limit state',
      table(
        'Limit states',
        ['State', 'Demand (g) ', ...states.map((state) => `${state.name} `)],
        site.limitStates.map((state, place) => [
          short(state.limitState),
          fixed(state.pgaG),
          ...states.map((each) => judged(each.safety[place].zetaE)),
        ]),
      ),
    ),
  );
}

/** Each warning once, naming its states unless it holds for all of them. @param {Assessment} result */
function warningsOf(result) {
  const ofStates = result.states.map(
    (state) =>
      new Set(
        [...result.warnings, ...state.warnings, ...(state.riskClass?.warnings ?? [])].map((warning) => warning.message),
      ),
  );
  return [...new Set(ofStates.flatMap((messages) => [...messages]))].map((message) => {
    const names = result.states.filter((_, place) => ofStates[place].has(message)).map((state) => state.name);
    return names.length === result.states.length ? message : `${names.join(', ')}: ${message}`;
  });
}

/** @param {Assessment} result @param {Building} building */
export function buildingView(result, building) {
  const [details, warnings] = [h('div', {}, stateView(result, building, result.states[0])), warningsOf(result)];
  return [
    h('div', { class: 'cards wide' }, result.states.map(verdictCard)),
    result.states.length > 1 &&
      h(
        'div',
        { class: 'controls' },
        field(
          'State shown below',
          select(
            result.states.map((state) => state.name),
            (chosen) => fill(details, stateView(result, building, result.states[chosen])),
          ),
        ),
      ),
    details,
    result.site && siteView(result.site, result.states),
    warnings.length > 0 && panel('Warnings', list(warnings)),
  ];
}
