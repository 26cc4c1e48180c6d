import { key, Unauthenticated } from './api.js';
import { alert, field, fill, h } from './dom.js';
import { jobPage } from './job.js';
import { jobsPage } from './jobs.js';
import { uploadPage } from './upload.js';

const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const signOut = /** @type {HTMLElement} */ (document.getElementById('sign-out'));
let leaving = new AbortController();

/** @param {unknown} refusal */
function signInPage(refusal) {
  const wasTried = key.get() !== null;
  const secret = h('input', {
    type: 'password',
    required: true,
    autocomplete: 'current-password',
    pattern: '\\s*[!-~]+\\s*',
  });
  key.set(null);
  return h(
    'form',
    {
      class: 'panel narrow',
      onsubmit: (event) => {
        event.preventDefault();
        key.set(secret.value.trim());
        show();
      },
    },
    h('h1', {}, 'Sign in'),
    h('p', {}, 'This platform needs an API key. You will see the jobs of its organisation.'),
    field('API key', secret),
    wasTried && alert(refusal),
    h('button', { class: 'primary' }, 'Sign in'),
  );
}

async function show() {
  leaving.abort();
  const { signal } = (leaving = new AbortController());
  const [, section = '', id] = location.hash.split('/');
  /** @type {View} */
  const view =
    section === 'new'
      ? uploadPage
      : section === 'jobs' && id
        ? (until) => jobPage(encodeURIComponent(id), until)
        : jobsPage;
  main.ariaBusy = 'true';
  const content = await view(signal).catch((fault) =>
    fault instanceof Unauthenticated ? signInPage(fault) : [h('h1', {}, 'This page cannot be shown'), alert(fault)],
  );
  if (signal.aborted) return;
  fill(main, content);
  main.ariaBusy = 'false';
  signOut.hidden = key.get() === null;
  document.title = `${main.querySelector('h1')?.textContent} · Seismic Platform`;
  document.querySelectorAll('nav a').forEach((link) => {
    link.ariaCurrent = link.getAttribute('href') === `#/${section}` ? 'page' : null;
  });
  /** @type {HTMLElement} */ (main.querySelector('input[type=password]') ?? main).focus({ preventScroll: true });
  scrollTo(0, 0);
}

signOut.addEventListener('click', () => {
  key.set(null);
  show();
});
addEventListener('hashchange', show);
show();
