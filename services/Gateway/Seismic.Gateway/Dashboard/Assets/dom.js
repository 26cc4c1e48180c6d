// Builds elements. Text only ever becomes text nodes, so a name cannot turn into markup.

/** @param {Element} element @param {Child[]} children */
export function fill(element, ...children) {
  /** @param {Child} child @returns {(Node | string)[]} */
  const nodes = (child) =>
    Array.isArray(child)
      ? child.flatMap(nodes)
      : child instanceof Node
        ? [child]
        : child || child === 0
          ? [String(child)]
          : [];
  element.replaceChildren(...nodes(children));
}

/** @template {Element} T @param {T} element @param {Attributes} attributes @param {Child[]} children */
function dress(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  fill(element, children);
  return element;
}

/** @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {Attributes} attributes @param {Child[]} children */
export const h = (tag, attributes = {}, ...children) => dress(document.createElement(tag), attributes, children);

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export const svg = (tag, attributes = {}, ...children) =>
  dress(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** @param {string} title @param {Child[]} children */
export const panel = (title, ...children) => h('section', { class: 'panel' }, h('h2', {}, title), children);

/** A header that ends in a space marks a column of numbers. @param {string} label @param {string[]} headers @param {Child[][]} rows */
export function table(label, headers, rows) {
  const kinds = headers.map((header) => ({ class: header.endsWith(' ') ? 'number' : undefined }));
  return h(
    'div',
    { class: 'scroll', tabindex: 0, role: 'group', 'aria-label': label },
    h(
      'table',
      {},
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          headers.map((header, column) => h('th', { scope: 'col', ...kinds[column] }, header.trim())),
        ),
      ),
      h(
        'tbody',
        {},
        rows.map((row) =>
          h(
            'tr',
            {},
            row.map((cell, column) => h('td', kinds[column], cell)),
          ),
        ),
      ),
    ),
  );
}

/** @param {string[]} options @param {(index: number) => void} changed */
export function select(options, changed, chosen = 0) {
  const list = h(
    'select',
    { onchange: () => changed(list.selectedIndex) },
    options.map((text) => h('option', {}, text)),
  );
  list.selectedIndex = chosen;
  return list;
}

let fields = 0;

/** @param {string} label @param {HTMLElement} control */
export function field(label, control) {
  control.id ||= `field-${++fields}`;
  return h('div', { class: 'field' }, h('label', { for: control.id }, label), control);
}

/** @param {string} text @param {() => unknown} action Its failure is shown beside the button. */
export function button(text, action, kind = '') {
  const element = h('button', { type: 'button', class: kind }, text);
  element.addEventListener('click', async () => {
    if (element.ariaBusy === 'true') return;
    if (element.nextElementSibling?.matches('.error')) element.nextElementSibling.remove();
    element.ariaBusy = 'true';
    try {
      await action();
    } catch (fault) {
      element.after(alert(fault));
    } finally {
      element.ariaBusy = 'false';
    }
  });
  return element;
}

/** @param {unknown} fault */
export const alert = (fault) =>
  h('p', { class: 'error', role: 'alert' }, fault instanceof Error ? fault.message : String(fault));

/** @param {Child[]} items */
export const list = (items) =>
  items.length > 0 &&
  h(
    'ul',
    {},
    items.map((item) => h('li', {}, item)),
  );
