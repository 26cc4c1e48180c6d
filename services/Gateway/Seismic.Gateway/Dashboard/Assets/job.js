import { download, get, poll } from './api.js';
import { buildingView } from './building.js';
import { designView } from './design.js';
import { button, fill, h, list, panel } from './dom.js';
import { words } from './format.js';
import { portfolioView } from './portfolio.js';
import { sheetView } from './sheet.js';
import { cancelButton, deleteButton, hasEnded, progressOf, stateBadge, submitted, titleOf } from './status.js';

/** @param {string} id @param {AbortSignal} signal @returns {Promise<Child>} */
export async function jobPage(id, signal) {
  /** @type {JobDetails} */
  const { job } = await get(`v1/jobs/${id}`, signal);
  const [state, progress] = [h('span', {}, stateBadge(job)), h('p', {}, progressOf(job))];
  const title = h(
    'div',
    { class: 'title' },
    h(
      'div',
      {},
      h('h1', {}, titleOf(job)),
      h('p', { class: 'muted' }, state, ` ${words(job.kind)} · ${submitted(job)}`),
    ),
    hasEnded(job) &&
      h(
        'div',
        { class: 'actions', role: 'group', 'aria-label': 'Downloads and actions' },
        job.files.map((file) => button(file.name, () => download(job, file.name), 'download')),
        deleteButton(job, () => {
          location.hash = '#/';
        }),
      ),
  );
  if (!hasEnded(job)) {
    const notice = h('p', { class: 'failure', role: 'status' });
    poll(signal, notice, async () => {
      /** @type {JobDetails} */
      const now = await get(`v1/jobs/${id}`, signal);
      fill(state, stateBadge(now.job));
      fill(progress, progressOf(now.job));
      return hasEnded(now.job) && dispatchEvent(new Event('hashchange'));
    });
    return [title, panel('In progress', progress, notice, cancelButton(job))];
  }

  /** @type {JobDetails} */
  const { result, input } = await get(
    `v1/jobs/${id}?include_result=true&include_input=${job.kind !== 'JOB_KIND_PORTFOLIO'}`,
    signal,
  );
  return [
    title,
    job.failure &&
      h('section', { class: 'panel refused' }, h('h2', {}, 'Why it failed'), list(job.failure.message.split('\n'))),
    !result && !job.failure && panel('Cancelled', h('p', {}, 'This job was cancelled, and has no result.')),
    result?.assessment && input?.assessment && buildingView(result.assessment, input.assessment.building),
    result?.design && designView(result.design),
    result?.check && sheetView(result.check),
    result?.portfolio && (await portfolioView(job, result.portfolio, signal)),
  ];
}
