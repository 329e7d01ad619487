/** @import { Kind, TextFile } from './file-dialog.js' */
/** @import { Work } from './work.js' */
import { make } from '../dom.js';
import { call } from './api.js';
import { openDialog, saveDialog } from './file-dialog.js';
import { toast } from './toast.js';
import { ask, attempt, button, iconButton, isSpokenFor } from './widgets.js';

/**
 * How a screen's work goes to and from files.
 * @template T
 * @typedef {object} Format
 * @property {Kind} kind
 * @property {(text: string, name: string) => T | Promise<T>} read
 * @property {(value: T, path?: string) => string | Promise<string>} write The path is where the text will go, if into the studio's folder.
 * @property {() => Promise<{ name: string, load(): T | Promise<T> }[]>} [samples] What to offer as a start, besides files.
 * @property {() => unknown} [opened] Called once something has been opened.
 */

/**
 * Asks for a file that is not the screen's own work.
 * @param {Kind} kind
 * @returns {Promise<TextFile | undefined>}
 */
export async function chooseFile(kind) {
  let chosen;
  await openDialog(kind, '', (file) => (chosen = file));
  return chosen;
}

/**
 * Hands a text to the browser's own disk.
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
  make('a', { download: name, href }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

/**
 * Puts the work's name, its files, and undo and redo at the start of a bar, and listens for their keys.
 * @template T
 * @param {HTMLElement} root
 * @param {Work<T>} work
 * @param {Format<T>} format
 */
export function fileBar(root, work, format) {
  const files = new Files(work, format);
  const [name, state] = [make('h1', {}), make('span', { className: 'state' })];
  const [undo, redo] = [iconButton('undo', 'Undo', 'Ctrl+Z', () => work.undo()), iconButton('redo', 'Redo', 'Ctrl+Shift+Z', () => work.redo())];
  root.prepend(
    make('div', { className: 'title' }, name, state),
    make('div', { className: 'group' },
      Object.assign(button('Open…', () => files.open()), { title: 'Ctrl+O' }),
      Object.assign(button('Save', () => files.save()), { title: 'Ctrl+S' }),
      Object.assign(button('Save as…', () => files.saveAs()), { title: 'Ctrl+Shift+S' }),
      button('Download', async () => download(work.name, await format.write(work.value)))),
    make('div', { className: 'group' }, undo, redo));

  const show = () => {
    Object.assign(name, { textContent: work.name, title: work.origin.name });
    state.textContent = work.isEdited ? 'edited' : work.origin.version ? 'saved' : '';
    [undo.disabled, redo.disabled] = [!work.canUndo, !work.canRedo];
  };
  for (const event of ['change', 'origin']) work.addEventListener(event, show);
  show();

  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector('dialog[open]')) return;

    // A field marked data-work is a view of the work, so its undo is the work's.
    const editsWork = !isSpokenFor(event) || (event.target instanceof Element && event.target.matches('[data-work]'));
    /** @type {Record<string, (() => unknown) | false>} */
    const commands = {
      o: () => files.open(),
      s: () => (event.shiftKey ? files.saveAs() : files.save()),
      z: editsWork && (() => (event.shiftKey ? work.redo() : work.undo())),
      y: editsWork && (() => work.redo()),
    };
    const command = commands[event.key.toLowerCase()];
    if (!command) return;
    event.preventDefault();
    attempt(command);
  });
}

/** @template T */
class Files {
  #work;
  #format;
  /** @type {Promise<unknown>} */
  #saving = Promise.resolve();

  /**
   * @param {Work<T>} work
   * @param {Format<T>} format
   */
  constructor(work, format) {
    this.#work = work;
    this.#format = format;
  }

  async open() {
    const { kind, read, samples } = this.#format;
    const ending = kind === 'scenario' ? '.json' : '.txt';
    const shortcuts = (await samples?.() ?? []).map(({ name, load }) => ({
      name: name.replace(ending, ''),
      pick: async () => this.#take(await load(), name.endsWith(ending) ? name : name + ending),
    }));
    await openDialog(kind, this.#work.origin.name, async ({ name, text, version }) => this.#take(await read(text, name), name, version), shortcuts);
  }

  // A save waits for the one before, whose version it needs.
  save() {
    const run = async () => (this.#work.origin.version ? this.#write(this.#work.origin.name) : this.saveAs());
    return (this.#saving = this.#saving.then(run, run));
  }

  saveAs() {
    saveDialog(this.#format.kind, this.#work.origin.name, (path) => this.#write(path));
  }

  /**
   * @param {T} value
   * @param {string} name
   * @param {string} [version]
   */
  async #take(value, name, version) {
    if (this.#work.isEdited) toast(`Undo brings back your changes to ${this.#work.name}.`);
    this.#work.open(value, name, version);
    await this.#format.opened?.();
  }

  /** @param {string} path */
  async #write(path) {
    const { value, origin } = this.#work;
    const file = { kind: this.#format.kind, path, text: await this.#format.write(value, path) };
    const own = path === origin.name ? origin.version : undefined;
    let outcome = await call('files/save', { ...file, replaces: own });
    while (!outcome.isSaved) {
      const [title, text] = own
        ? ['The file has changed', `${path} has changed on disk since you opened it. Replacing it loses those changes.`]
        : ['The file exists', `There is a ${path} already. Replacing it loses what it holds.`];
      if (!(await ask(title, text, 'Replace it'))) return false;
      outcome = await call('files/save', { ...file, replaces: outcome.version });
    }
    this.#work.saved({ value, origin }, path, outcome.version);
    toast(`Saved ${path}`);
    return true;
  }
}
