/** @import { Kind, TextFile } from './file-dialog.js' */
/** @import { Work } from './work.js' */
import { make } from '../dom.js';
import { openDialog, saveDialog, withEnding } from './file-dialog.js';
import { warn, withdraw } from './notices.js';
import { downloadWork, saveWork } from './saving.js';
import { requireSettled, settle } from './unfinished.js';
import { attempt, button, iconButton } from './widgets.js';

/**
 * @template T
 * @typedef {{ name: string, load(): T | Promise<T>, isUnsaved?: boolean }} Sample
 */

/**
 * How a screen's work goes to and from files.
 * @template T
 * @typedef {object} Format
 * @property {Kind} kind
 * @property {(file: TextFile) => T | Promise<T>} read Takes whatever `write` can give, faults and all.
 * @property {(value: T, original?: string) => string | Promise<string>} write Changes no more of the text that was
 *   opened than it must.
 * @property {() => Sample<T> | Promise<Sample<T>>} blank What New starts from.
 * @property {() => Promise<Sample<T>[]>} samples What to offer as a start, besides files.
 * @property {(file?: TextFile) => unknown} [opened] Called once a file, a sample or the blank has been opened.
 * @property {() => Promise<string>} [propose] The path for work that has no file.
 * @property {(path: string) => unknown} [prepare] Called before the work is saved there.
 * @property {(value: T, path?: string) => unknown} [written] Called after a save, and without a path after a download.
 */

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
  const undo = iconButton('undo', 'Undo', 'Ctrl+Z', () => files.undo());
  const redo = iconButton('redo', 'Redo', 'Ctrl+Shift+Z', () => files.redo());
  root.prepend(
    make('div', { className: 'title' }, name, state),
    make('div', { className: 'group' },
      button('New', () => files.begin()),
      Object.assign(button('Open…', () => files.open()), { title: 'Ctrl+O' }),
      Object.assign(button('Save', () => files.save()), { title: 'Ctrl+S' }),
      Object.assign(button('Save as…', () => files.saveAs()), { title: 'Ctrl+Shift+S' }),
      button('Download', () => downloadWork(work, format))),
    make('div', { className: 'group' }, undo, redo));

  const show = () => {
    const { version, mark } = work.origin;
    Object.assign(name, { textContent: work.name, title: work.origin.name });
    state.textContent = mark === undefined ? 'not saved' : work.isEdited ? 'edited' : version ? 'saved' : '';
    [undo.disabled, redo.disabled] = [!work.canUndo, !work.canRedo];
    showDisplaced(work);
  };
  for (const event of ['change', 'origin']) work.addEventListener(event, show);
  show();
  addEventListener('keydown', (event) => command(event, files));
}

/**
 * @template T
 * @param {KeyboardEvent} event
 * @param {Files<T>} files
 */
function command(event, files) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector('dialog[open]')) return;

  // A field marked data-work is a view of the work, so its undo is the work's.
  const hasOwnUndo = event.target instanceof Element
    && event.target.matches(':is(input:not([type=checkbox]), textarea):not([data-work])');
  /** @type {Record<string, (() => unknown) | false>} */
  const commands = {
    o: () => files.open(),
    s: () => (event.shiftKey ? files.saveAs() : files.save()),
    z: !hasOwnUndo && (() => (event.shiftKey ? files.redo() : files.undo())),
    y: !hasOwnUndo && (() => files.redo()),
  };
  const run = commands[event.key.toLowerCase()];
  if (!run) return;
  event.preventDefault();
  attempt(run);
}

/**
 * @template T
 * @param {Work<T>} work
 */
function showDisplaced(work) {
  const { id, displaced } = work.origin;
  if (!displaced) return withdraw('displaced');
  const what = `your ${displaced.isEdited ? 'unsaved work' : 'locks'} on ${displaced.name}`;
  const onDismiss = () => work.amend(id, { displaced: undefined });
  const remedy = { label: `Back to ${displaced.name}`, run: () => work.bringBack(displaced.id) };
  return work.remembers(displaced.id)
    ? warn('displaced', `Undo brings back ${what}.`, { remedy, onDismiss })
    : warn('displaced', `Undo no longer reaches ${what}.`, { onDismiss });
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

  async begin() {
    settle();
    await this.#takeSample(await this.#format.blank());
  }

  async open() {
    settle();
    const samples = await this.#format.samples();
    const shortcuts = samples.map((sample) => ({ name: sample.name, pick: () => this.#takeSample(sample) }));
    await openDialog(this.#format.kind, this.#work.origin.name, (file) => this.#takeFile(file), shortcuts);
  }

  // A save waits for the one before, whose version it needs.
  save() {
    requireSettled('Not saved');
    const run = async () => {
      const { name, version } = this.#work.origin;
      if (!version) return this.saveAs();
      return saveWork(this.#work, this.#format, name)
        .catch((error) => warn('save', `${name} was not saved. ${error.message}`));
    };
    return (this.#saving = this.#saving.then(run, run));
  }

  async saveAs() {
    requireSettled('Not saved');
    const { origin, source } = this.#work;
    const proposed = origin.version || source ? undefined : await this.#format.propose?.();
    if (document.querySelector('dialog[open]')) return;
    saveDialog(this.#format.kind, proposed ?? origin.name, (path) => saveWork(this.#work, this.#format, path));
  }

  /** Text that a field cannot take is the latest edit, and so the first to go. */
  undo() {
    const refused = settle();
    for (const field of refused) field.revert();
    if (!refused.length) this.#work.undo();
  }

  redo() {
    settle();
    this.#work.redo();
  }

  /** @param {Sample<T>} sample */
  async #takeSample({ name, load, isUnsaved }) {
    this.#work.open(await load(), withEnding(this.#format.kind, name), { isUnsaved });
    await this.#format.opened?.();
  }

  /** @param {TextFile} file */
  async #takeFile(file) {
    openFile(this.#work, await this.#format.read(file), file);
    await this.#format.opened?.(file);
  }
}

/**
 * @template T
 * @param {Work<T>} work
 * @param {T} value What was read from the file.
 * @param {TextFile} file
 */
export function openFile(work, value, { name, version, text, bytes }) {
  work.open(value, name, { version, source: { text, bytes } });
}
