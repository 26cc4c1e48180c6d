import { get, post, start } from './api.js';
import { briefForm } from './brief.js';
import { alert, button, field, fill, h, list, panel, select } from './dom.js';
import { describe, words } from './format.js';

const LARGEST_UPLOAD = 350e6;
const EXAMPLES = [
  {
    title: 'A brick house',
    text: 'Two storeys, as it is and with a steel frame on its outer walls.',
    files: ['house.yaml'],
  },
  {
    title: 'A small town',
    text: 'Nine buildings, each screened by the best method that its data allows.',
    files: ['portfolio.csv', 'site.yaml', 'house.yaml', 'church.yaml'],
  },
  { title: 'A church', text: 'The first-level check for heritage buildings.', files: ['church.yaml'] },
];

/** @param {string} name @param {Blob} blob @returns {Promise<InputFile>} */
const encode = (name, blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, content: String(reader.result).split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${name} cannot be read.`));
    reader.readAsDataURL(blob);
  });

/** @type {View} */
export async function uploadPage(signal) {
  await get('v1/load', signal);
  const [verdict, language] = [h('div', { role: 'status' }), select(['English', 'Italiano'], () => {})];
  const formats = ['HTML', 'PDF', 'DOCX'].map((format) =>
    h('input', { type: 'checkbox', value: format, checked: format !== 'DOCX' }),
  );
  let latest = 0;

  /** @param {() => Promise<InputFile>[]} load */
  async function preview(load) {
    const turn = ++latest;
    fill(verdict, panel('Checking the files…', h('progress', { 'aria-label': 'Checking' })));
    const content = await Promise.resolve()
      .then(() => Promise.all(load()))
      .then(async (files) => found(await post('v1/previews', { input: { upload: { files } } }), files))
      .catch(alert);
    if (turn === latest) fill(verdict, content);
  }

  /** @param {Preview} result @param {InputFile[]} files */
  function found(result, files) {
    // A price list, or a brief with no target, waits only for the form.
    const lacksTarget = result.problems.length === 1 && /^(brief\.)?target$/.test(result.problems[0].path);
    if (result.problems.length > 0 && !lacksTarget) {
      return h(
        'section',
        { class: 'panel refused' },
        h(
          'h2',
          {},
          `This cannot run: ${result.problems.length} ${result.problems.length === 1 ? 'problem' : 'problems'}`,
        ),
        list(result.problems.map(describe)),
      );
    }
    const report = () => ({
      formats: formats.filter((box) => box.checked).map((box) => `REPORT_FORMAT_${box.value}`),
      language: `REPORT_LANGUAGE_${['EN', 'IT'][language.selectedIndex]}`,
    });
    return panel(
      lacksTarget ? 'Ready, once it has a target' : `Ready: ${result.name || words(result.kind)}`,
      h('p', {}, result.summary),
      result.refusedRows.length > 0 && [
        h('h3', {}, 'Rows that will be refused, while the rest go on'),
        list(result.refusedRows.map(describe)),
      ],
      result.warnings.length > 0 && [h('h3', {}, 'Warnings'), list(result.warnings.map((warning) => warning.message))],
      h(
        'div',
        { class: 'controls' },
        h(
          'fieldset',
          {},
          h('legend', {}, 'Report'),
          formats.map((box) => h('label', {}, box, ` ${box.value}`)),
        ),
        field('Language', language),
        !lacksTarget && button('Run', () => start({ upload: { files, report: report() } }), 'primary'),
      ),
      (lacksTarget || ['assessment', 'design'].includes(words(result.kind))) &&
        briefForm((brief) => start({ upload: { files, report: report(), brief } })),
    );
  }

  const chooser = h('input', {
    type: 'file',
    multiple: true,
    onclick: () => {
      chooser.value = '';
    },
    onchange: () =>
      preview(() => {
        const files = [...(chooser.files ?? [])];
        if (files.reduce((size, file) => size + file.size, 0) > LARGEST_UPLOAD)
          throw new Error(`A browser can send ${LARGEST_UPLOAD / 1e6} MB: zip the files, or use the seismic tool.`);
        return files.map((file) => encode(file.name, file));
      }),
  });
  return [
    h('h1', {}, 'New job'),
    h(
      'div',
      { class: 'columns' },
      panel(
        'Your own files',
        h('p', {}, 'A building or a check in YAML or JSON; or an inventory as CSV, Excel, GeoJSON, shapefile or zip.'),
        h(
          'p',
          { class: 'muted' },
          'Choose an inventory together with its map file, its site file and the building files that its rows name. Nothing runs until you have seen their problems.',
        ),
        field('Files', chooser),
      ),
      panel(
        'Or an example',
        EXAMPLES.map(({ title, text, files }) =>
          h(
            'div',
            { class: 'example' },
            button(title, () =>
              preview(() => files.map(async (name) => encode(name, await (await fetch(`examples/${name}`)).blob()))),
            ),
            h(
              'span',
              { class: 'muted' },
              text,
              ' ',
              h('a', { href: `examples/${files[0]}`, download: true }, files[0]),
            ),
          ),
        ),
      ),
    ),
    verdict,
  ];
}
