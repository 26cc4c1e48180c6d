const KEY = 'seismic-api-key';

export class Unauthenticated extends Error {}

/** The key lasts as long as the tab, and travels in a header, never in an address or a cookie. */
export const key = {
  get: () => sessionStorage.getItem(KEY),
  /** @param {string | null} secret */
  set: (secret) => (secret ? sessionStorage.setItem(KEY, secret) : sessionStorage.removeItem(KEY)),
};

/** @param {string} path @param {RequestInit} request */
async function send(path, request) {
  const secret = key.get();
  const response = await fetch(path, {
    ...request,
    headers: { 'Content-Type': 'application/json', ...(secret && { Authorization: `Bearer ${secret}` }) },
  }).catch((fault) => {
    throw request.signal?.aborted ? fault : new Error('The server does not answer.');
  });
  if (response.ok) return response;
  const { message } = await response
    .json()
    .catch(() => ({ message: `The server answered with status ${response.status}.` }));
  const text = message.charAt(0).toUpperCase() + message.slice(1);
  throw response.status === 401 ? new Unauthenticated(text) : new Error(text);
}

/** @template T @param {string} path @param {AbortSignal} [signal] @returns {Promise<T>} */
export const get = async (path, signal) => (await send(path, { signal })).json();

/** @template T @param {string} path @param {object} body @returns {Promise<T>} */
export const post = async (path, body = {}) =>
  (await send(path, { method: 'POST', body: JSON.stringify(body) })).json();

/** Submits a job and opens its page. @param {object} input */
export async function start(input, requestId = '') {
  /** @type {{job: Job}} */
  const { job } = await post('v1/jobs', { input, requestId });
  location.hash = `#/jobs/${job.id}`;
}

/** @param {Job} job @param {string} name */
export async function download(job, name) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await (await send(`v1/jobs/${job.id}/files/${name}`, {})).blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Repeats a refresh until the page is left or it returns true, and through any outage. @param {AbortSignal} signal @param {Element} notice @param {() => Promise<boolean | void>} refresh */
export async function poll(signal, notice, refresh) {
  for (let done = false; !done;) {
    await new Promise((wake) => setTimeout(wake, 700));
    if (signal.aborted) return;
    try {
      done = !document.hidden && Boolean(await refresh());
      notice.textContent = '';
    } catch (fault) {
      if (fault instanceof Unauthenticated) return void dispatchEvent(new Event('hashchange'));
      notice.textContent = `${fault instanceof Error ? fault.message : ''} Trying again.`;
    }
  }
}
