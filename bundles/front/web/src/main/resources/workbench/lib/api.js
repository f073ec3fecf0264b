// Calls the server, and asks for its key when it wants one.
import { field, form, h } from './dom.js';

let asking;

function askForKey(wasWrong) {
  asking ??= new Promise((resolve, reject) => {
    const key = h('input', { type: 'password', required: true, autocomplete: 'off', pattern: '\\s*[!-~]+\\s*' });
    const dialog = h('dialog', {
      'aria-label': 'API key',
      onclose() {
        dialog.remove();
        asking = undefined;
        if (!dialog.returnValue) return reject(new Error('This server needs its API key.'));
        sessionStorage.setItem('key', key.value.trim());
        resolve();
      },
    }, form(() => dialog.close('given'),
      h('h2', {}, 'This server needs its API key'),
      wasWrong && h('p', { class: 'notice error', role: 'alert' }, 'That key was not accepted.'),
      field('API key, kept until this tab is closed', key),
      h('button', { class: 'primary' }, 'Continue')));
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}

async function call(method, address, body) {
  for (;;) {
    const key = sessionStorage.getItem('key');
    const headers = { ...(typeof body === 'string' && { 'Content-Type': 'application/json' }), ...(key && { Authorization: `Bearer ${key}` }) };
    const response = await fetch(address, { method, headers, body }).catch(() => {
      throw new Error('The server does not answer. Is it still running?');
    });
    if (response.ok) return response.json();
    if (response.status !== 401) {
      const { error } = await response.json().catch(() => ({}));
      throw Object.assign(new Error(error ?? `The server answered with the status ${response.status}.`), { status: response.status });
    }
    if (key === sessionStorage.getItem('key')) await askForKey(Boolean(key));
  }
}

export const get = (path, query) => call('GET', query ? `${path}?${new URLSearchParams(query)}` : path);

export const post = (path, body = {}) => call('POST', path, JSON.stringify(body));

/** Sends a file, and beside it lists as JSON. */
export function upload(path, file, lists = {}) {
  const body = new FormData();
  body.append('file', file);
  for (const [name, list] of Object.entries(lists)) body.append(name, new Blob([JSON.stringify(list)], { type: 'application/json' }));
  return call('POST', path, body);
}

export const at = (model, route) => `api/models/${encodeURIComponent(model.name)}/${route}`;
