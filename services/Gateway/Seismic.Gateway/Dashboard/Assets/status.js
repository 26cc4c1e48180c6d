import { post } from './api.js';
import { button, fill, h } from './dom.js';
import { duration, words } from './format.js';

/** @param {Job} job */
export const hasEnded = (job) => job.endedAt !== undefined && job.endedAt !== null;

/** @param {Job} job */
export const stateBadge = (job) => h('span', { class: `state ${words(job.state)}` }, words(job.state));

/** @param {Job} job */
export const titleOf = (job) => job.name || `Unnamed ${words(job.kind)}`;

/** @param {Job} job */
export const submitted = (job) =>
  new Date(job.submittedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** @param {Job} job */
export const cancelButton = (job) => button('Cancel', () => post(`v1/jobs/${job.id}/cancel`));

/** Asks before it deletes, in the button's place. @param {Job} job @param {() => unknown} deleted */
export function deleteButton(job, deleted) {
  const place = h('span', { class: 'delete' });
  const ask = button('Delete', () => {
    fill(place, h('span', {}, 'Delete it with its results and files?'), confirm, keep);
    keep.focus();
  });
  const keep = button('Keep', () => {
    fill(place, ask);
    ask.focus();
  });
  const confirm = button(
    'Delete for good',
    async () => {
      await post(`v1/jobs/${job.id}/delete`);
      await deleted();
    },
    'danger',
  );
  fill(place, ask);
  return place;
}

/** The time left follows the pace so far, once there is enough of it to go by. @param {Job} job */
export function progressOf(job) {
  if (job.failure) return h('span', { class: 'failure' }, job.failure.message);
  if (hasEnded(job))
    return h(
      'span',
      { class: 'muted' },
      `after ${duration((Date.parse(job.endedAt ?? '') - Date.parse(job.submittedAt)) / 1000)}`,
    );
  const spent = (Date.now() - Date.parse(job.startedAt ?? '')) / 1000;
  const left =
    spent > 0 && job.progress > 0.02 ? `, about ${duration((spent * (1 - job.progress)) / job.progress)} left` : '';
  return [
    h('progress', { value: job.progress, 'aria-label': `Progress of ${titleOf(job)}` }),
    ` ${Math.floor(100 * job.progress)}%${left}`,
  ];
}
