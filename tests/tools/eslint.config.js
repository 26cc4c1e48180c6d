// Paths start at the top of the checkout, where `lint` runs.
import js from '@eslint/js';
import globals from 'globals';

const dashboard = 'services/Gateway/Seismic.Gateway/Dashboard/Assets';

// These were written before the project had a linter. Add nothing to the list.
const olderThanTheLinter = [
  'examples/node-client/assess.js',
  `${dashboard}/api.js`,
  `${dashboard}/app.js`,
  `${dashboard}/brief.js`,
  `${dashboard}/building.js`,
  `${dashboard}/chart.js`,
  `${dashboard}/design.js`,
  `${dashboard}/dom.js`,
  `${dashboard}/elevation.js`,
  `${dashboard}/format.js`,
  `${dashboard}/job.js`,
  `${dashboard}/jobs.js`,
  `${dashboard}/map.js`,
  `${dashboard}/portfolio.js`,
  `${dashboard}/ranking.js`,
  `${dashboard}/romania.js`,
  `${dashboard}/sheet.js`,
  `${dashboard}/status.js`,
  `${dashboard}/upload.js`,
  'tests/tools/check-manifests.js',
];

export default [
  { ignores: olderThanTheLinter },
  js.configs.recommended,
  { files: [`${dashboard}/**`], languageOptions: { globals: globals.browser } },
  { ignores: [`${dashboard}/**`], languageOptions: { globals: globals.node } },
];
