// The calls of StudioApi.cs. Each fails with an Error whose message is fit to show.
import { isFromServer, onReturn, Outage, outage } from './server-watch.js';

const BUSY = [429, 503];

/**
 * @param {string} name
 * @param {unknown} request
 * @param {AbortSignal} [signal]
 */
async function post(name, request, signal) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(request), signal };
  const response = await fetch(`/studio/api/${name}`, options).catch(() => undefined);
  signal?.throwIfAborted();
  if (!response || !isFromServer(response)) throw outage('The server did not answer.');
  if (response.ok) return response;
  const reason = await response.json().then((body) => body.error, () => undefined);
  const message = reason ?? `The server answered ${response.status}.`;
  throw BUSY.includes(response.status) ? outage(message) : new Error(message);
}

/**
 * Work that takes milliseconds.
 * @param {string} name
 * @param {unknown} request
 * @returns {Promise<any>}
 */
export async function call(name, request = {}) {
  return (await post(name, request)).json();
}

/**
 * Makes a function to call at each edit. One request is in flight at a time, and of those that come meanwhile only the newest is sent.
 * After an outage the newest is sent again.
 * @template TRequest, TResult
 * @param {string} name
 * @param {(result: TResult, request: TRequest, isLatest: boolean) => void} onResult
 * @param {(error: Error) => void} onError Only for the newest request.
 * @returns {(request: TRequest) => void}
 */
export function live(name, onResult, onError) {
  /** @type {TRequest[]} */
  let waiting = [];
  /** @type {TRequest[]} */
  let unanswered = [];
  let isBusy = false;

  /** @param {TRequest} request */
  async function send(request) {
    [waiting, unanswered] = [[request], []];
    if (isBusy) return;
    isBusy = true;
    try {
      for (let next; (next = waiting.pop());) {
        const sent = next;
        await call(name, sent).then((result) => onResult(result, sent, !waiting.length), (error) => fail(error, sent));
      }
    } finally {
      isBusy = false;
    }
  }

  /**
   * @param {Error} error
   * @param {TRequest} request
   */
  function fail(error, request) {
    if (waiting.length) return;
    if (error instanceof Outage) unanswered = [request];
    onError(error);
  }

  onReturn(() => unanswered.forEach(send));
  return send;
}

/** Work that takes seconds. A new run cancels the last, on the server too, and so does leaving the page. */
export class Job {
  /** @type {AbortController | undefined} */
  #running;
  #name;
  #wasCutOff = false;

  /**
   * @param {string} name
   * @param {() => unknown} [resume] Called when the server is back, if an outage ended the last run.
   */
  constructor(name, resume) {
    this.#name = name;
    onReturn(() => {
      const wasCutOff = this.#wasCutOff;
      this.#wasCutOff = false;
      if (wasCutOff) resume?.();
    });
    addEventListener('pagehide', () => this.cancel());
  }

  get isRunning() {
    return this.#running !== undefined;
  }

  /**
   * @param {unknown} request
   * @param {(part: any) => void} [onPart]
   * @returns {Promise<any>} The result, or undefined if the run was cancelled.
   */
  async run(request, onPart) {
    this.cancel();
    const run = (this.#running = new AbortController());
    try {
      for await (const line of linesOf(await post(this.#name, request, run.signal))) {
        if (run.signal.aborted) break;
        if ('error' in line) throw new Error(line.error);
        if ('result' in line) return line.result;
        onPart?.(line.part);
      }
      throw outage('The server stopped before it had finished.');
    } catch (error) {
      if (run.signal.aborted) return undefined;
      this.#wasCutOff = error instanceof Outage;
      throw error;
    } finally {
      run.abort();
      if (this.#running === run) this.#running = undefined;
    }
  }

  cancel() {
    this.#wasCutOff = false;
    this.#running?.abort();
    this.#running = undefined;
  }
}

/** @param {Response} response A line of JSON for each value. They end if the connection drops. */
async function* linesOf(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk; (chunk = await reader?.read().catch(() => undefined)) && !chunk.done;) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}
