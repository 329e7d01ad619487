// Whether the server answers. While it does not, a notice says so; when it is back, the screens ask again.
import { warn, withdraw } from './notices.js';
import { retract } from './toast.js';

const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 4000;
const GATEWAY_FAULTS = [502, 504];

/** A failure that says nothing of the request, which may well work later. */
export class Outage extends Error {}

const returns = new EventTarget();
let isWatching = false;

/** @param {Response | undefined} response */
export function isFromServer(response) {
  return response !== undefined && !GATEWAY_FAULTS.includes(response.status);
}

/** @param {() => void} listener Called when the server answers after an outage. */
export function onReturn(listener, once = false) {
  returns.addEventListener('return', listener, { once });
}

/**
 * Starts to watch for the server's return.
 * @param {string} message
 */
export function outage(message) {
  if (!isWatching) watch();
  return new Outage(message);
}

/**
 * Tries again after each outage.
 * @template T
 * @param {() => Promise<T>} run
 * @returns {Promise<T>}
 */
export async function patiently(run) {
  for (;;) {
    try {
      return await run();
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      await new Promise((resolve) => onReturn(() => resolve(undefined), true));
    }
  }
}

async function watch() {
  isWatching = true;
  for (let pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (isFromServer(await fetch('/assets/icon.svg', { cache: 'no-store' }).catch(() => undefined))) break;
    if (pause === FIRST_PAUSE) warn('server', 'The server does not answer. Your work is kept in this browser.');
  }
  isWatching = false;
  withdraw('server');
  retract((message) => message instanceof Outage);
  returns.dispatchEvent(new Event('return'));
}
