import { make } from './dom.js';

/**
 * What came of a request. `status` is 0 if the server did not answer, and `error` is empty if all went well.
 * @typedef {{ status: number, error: string, location?: string, onward?: { path: string, name: string } }} Answer
 */

/**
 * Posts a form, or without one asks for an address. A refusal comes back in words, to show in the present page.
 * @param {string} address
 * @param {FormData | URLSearchParams} [body]
 * @returns {Promise<Answer>}
 */
export async function request(address, body) {
  const options = { method: body ? 'POST' : 'GET', body, headers: { 'X-Requested-With': 'gvglg' } };
  const response = await fetch(address, options).catch(() => undefined);
  if (!response) return { status: 0, error: 'The server does not answer.' };
  const { status } = response;

  // Only this site answers so. Anything else, even a success, is from a proxy or a network's sign-in page.
  if (status === 204) return { status, error: '', location: response.headers.get('Location') ?? undefined };
  const refusal = await response.json().catch(() => undefined);
  if (refusal?.error) return { status, error: refusal.error, onward: refusal.onward };
  return status === 413
    ? { status, error: 'That is more than the server takes.' }
    : { status: 0, error: `The server does not answer (${status}).` };
}

/**
 * Whether the same request may do better later.
 * @param {Answer} answer
 */
export function isPassing({ status }) {
  return status === 0 || status === 429 || status >= 500;
}

/**
 * A paragraph that says what went wrong, with a link to where it can be put right.
 * @param {string} text
 * @param {Answer['onward']} [onward]
 */
export function problem(text, onward, target = '') {
  const link = onward ? [' ', make('a', { href: onward.path, target }, onward.name)] : [];
  return make('p', { className: 'outcome fail', role: 'alert' }, text, ...link);
}

/**
 * Why a chosen file is not worth sending, or nothing.
 * @param {HTMLInputElement} input It has `data-most-bytes`.
 */
export function oversize(input) {
  const [file, most] = [input.files?.[0], Number(input.dataset.mostBytes)];
  if (!file || file.size <= most) return '';
  const limit = most >= 2 ** 20 ? `${most / 2 ** 20} MB` : `${most / 2 ** 10} KB`;
  return `${file.name} is too large: the limit is ${limit}.`;
}
