import { h, svg } from './dom.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [540, 320, 58, 14, 18, 44];

/** Round steps from zero, up to the first that holds the value. @param {number} largest */
function ticks(largest) {
  const decade = 10 ** Math.floor(Math.log10((largest || 1) / 5));
  const step = decade * ([1, 2, 5].find((factor) => largest <= 6 * factor * decade) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(largest / step - 1e-9)) + 1 }, (_, place) =>
    Number((place * step).toPrecision(6)),
  );
}

/**
 * Lines that differ by their dashes as well as their colour.
 * @param {string} title @param {[string, string]} axes @param {{name: string, x: number[], y: number[], dots?: boolean}[]} lines @param {{name: string, x: number}[]} rules
 */
export function chart(title, axes, lines, rules = []) {
  /** @param {number[]} values */
  const largest = (values) => values.reduce((most, value) => Math.max(most, value), 0);
  const [across, up] = [
    ticks(largest([...lines.flatMap((line) => line.x), ...rules.map((rule) => rule.x)])),
    ticks(largest(lines.flatMap((line) => line.y))),
  ];
  /** @param {number} value */
  const x = (value) => LEFT + ((WIDTH - LEFT - RIGHT) * value) / largest(across);
  /** @param {number} value */
  const y = (value) => HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * Math.max(0, value)) / largest(up);
  const marker = svg('circle', { class: 'marker', r: 0 });
  const element = h(
    'figure',
    {},
    svg(
      'svg',
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': title, class: 'chart' },
      across.map((value) => [
        svg('path', { class: 'grid', d: `M${x(value)} ${TOP}V${y(0)}` }),
        svg('text', { x: x(value), y: y(0) + 17, 'text-anchor': 'middle' }, value),
      ]),
      up.map((value) => [
        svg('path', { class: 'grid', d: `M${LEFT} ${y(value)}H${WIDTH - RIGHT}` }),
        svg('text', { x: LEFT - 7, y: y(value) + 4, 'text-anchor': 'end' }, value),
      ]),
      svg('text', { x: (LEFT + WIDTH) / 2, y: HEIGHT - 6, 'text-anchor': 'middle' }, axes[0]),
      svg(
        'text',
        { transform: `translate(13 ${(HEIGHT - BOTTOM) / 2}) rotate(-90)`, 'text-anchor': 'middle' },
        axes[1],
      ),
      rules
        .toSorted((a, b) => a.x - b.x)
        .map((rule, place) => [
          svg('path', { class: 'rule', d: `M${x(rule.x)} ${TOP}V${y(0)}` }),
          svg(
            'text',
            { class: 'halo', transform: `translate(${x(rule.x) + (place === 0 ? -5 : 13)} ${y(0) - 8}) rotate(-90)` },
            rule.name,
          ),
        ]),
      lines.map((line, place) =>
        line.dots
          ? line.x.map((value, point) => svg('circle', { class: 'dot', cx: x(value), cy: y(line.y[point]), r: 4 }))
          : svg('polyline', {
              class: `line line-${place % 5}`,
              points: line.x.map((value, point) => `${x(value)},${y(line.y[point])}`).join(' '),
            }),
      ),
      marker,
    ),
    h(
      'figcaption',
      { class: 'legend' },
      lines.map((line, place) =>
        h(
          'span',
          {},
          svg(
            'svg',
            { viewBox: '0 0 30 8', class: 'stroke', 'aria-hidden': 'true' },
            line.dots
              ? svg('circle', { class: 'dot', cx: 15, cy: 4, r: 4 })
              : svg('path', { class: `line line-${place % 5}`, d: 'M0 4H30' }),
          ),
          line.name,
        ),
      ),
    ),
  );

  /** @param {number} atX @param {number} atY */
  const mark = (atX, atY) =>
    Object.entries({ cx: x(atX), cy: y(atY), r: 6 }).forEach(([name, value]) =>
      marker.setAttribute(name, String(value)),
    );
  return { element, mark };
}
