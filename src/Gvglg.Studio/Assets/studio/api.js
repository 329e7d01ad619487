// The calls of Studio/StudioApi.cs. Each fails with an Error whose message is fit to show.

/**
 * @param {string} name
 * @param {unknown} request
 * @param {AbortSignal} [signal]
 */
async function post(name, request, signal) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(request), signal };
  const response = await fetch(`/studio/api/${name}`, options).catch(() => undefined);
  if (!response) throw new Error('The server does not answer. Your work is kept in this browser.');
  if (response.ok) return response;
  throw new Error(await response.json().then((body) => body.error, () => undefined) ?? `The server answered ${response.status}.`);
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
 * @template TRequest, TResult
 * @param {string} name
 * @param {(result: TResult, request: TRequest, isLatest: boolean) => void} onResult
 * @param {(error: Error) => void} onError Only for the newest request.
 * @returns {(request: TRequest) => void}
 */
export function live(name, onResult, onError) {
  /** @type {TRequest[]} */
  let waiting = [];
  let isBusy = false;
  return async (request) => {
    waiting = [request];
    if (isBusy) return;
    isBusy = true;
    try {
      for (let next; (next = waiting.pop());) {
        const sent = next;
        await call(name, sent).then((result) => onResult(result, sent, !waiting.length), (error) => waiting.length || onError(error));
      }
    } finally {
      isBusy = false;
    }
  };
}

/** Work that takes seconds. A new run cancels the last, on the server too, and so does leaving the page. */
export class Job {
  /** @type {AbortController | undefined} */
  #running;
  #name;

  /** @param {string} name */
  constructor(name) {
    this.#name = name;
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
      throw new Error('The server stopped before it had finished.');
    } catch (error) {
      if (!run.signal.aborted) throw error;
      return undefined;
    } finally {
      run.abort();
      if (this.#running === run) this.#running = undefined;
    }
  }

  cancel() {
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
