import { make } from '../dom.js';
import { call } from './api.js';
import { Outage } from './server-watch.js';
import { button, icon, showDialog } from './widgets.js';

/** @typedef {'game' | 'level' | 'sketch' | 'scenario' | 'map' | 'log'} Kind */
/**
 * @typedef {object} TextFile
 * @property {string} name Its path, if it has a version.
 * @property {string} text
 * @property {string} [bytes] In base 64, unless they are just the text in UTF-8.
 * @property {string} [version] Only a file in the studio's folder has one.
 */
/** @typedef {{ name: string, pick(): unknown }} Shortcut */

const LARGEST_FILE = 1024 * 1024;

/** @type {Record<Kind, string[]>} As in Files/FileKind.cs. The first is the usual one. */
const ENDINGS = {
  game: ['.txt', '.vgdl'],
  level: ['.txt'],
  sketch: ['.txt', '.sketch'],
  scenario: ['.json'],
  map: ['.map'],
  log: ['.actions'],
};

/**
 * A name that ends as those of its kind do. Any other dot, as in "diver v1.2", is part of the name.
 * @param {Kind} kind
 * @param {string} name
 */
export function withEnding(kind, name) {
  return ENDINGS[kind].some((ending) => name.toLowerCase().endsWith(ending)) ? name : name + ENDINGS[kind][0];
}

/**
 * A file of the studio's folder, or undefined if no file of that kind can be read there.
 * @param {Kind} kind
 * @param {string} path
 * @returns {Promise<TextFile | undefined>}
 */
export function findFile(kind, path) {
  return call('files/open', { kind, path }).then((file) => ({ ...file, name: path }), (error) => {
    if (error instanceof Outage) throw error;
    return undefined;
  });
}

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

/** The studio's folder, to walk about in. */
class FolderDialog {
  folder = '';

  /** @type {Promise<unknown>} Settles once the first folder is shown. */
  listed = Promise.resolve();
  problem = make('p', { className: 'problem', role: 'alert' });
  #crumbs = make('nav', { className: 'crumbs', ariaLabel: 'Folder' });
  #list = make('ul', { className: 'entries' });
  #kind;
  #onFile;

  /**
   * @param {Kind} kind
   * @param {(name: string) => unknown} onFile
   */
  constructor(kind, onFile) {
    this.#kind = kind;
    this.#onFile = onFile;
  }

  /**
   * @param {string} title
   * @param {string} near A path, whose folder is shown first.
   * @param {Node[]} above
   * @param {Node} below
   */
  show(title, near, above, below) {
    const folder = near.split('/').slice(0, -1).join('/');
    this.listed = this.attempt(() => this.#enter(folder).catch(() => this.#enter('')));
    return showDialog(title, 'files', ...above, this.#crumbs, this.#list, this.problem, below);
  }

  /** @param {string} name */
  pathOf(name) {
    return this.folder ? `${this.folder}/${name}` : name;
  }

  /** @param {() => unknown} run */
  async attempt(run) {
    this.problem.textContent = '';
    try {
      await run();
    } catch (error) {
      this.problem.textContent = /** @type {Error} */ (error).message;
    }
  }

  /** @param {string} folder */
  async #enter(folder) {
    /** @type {{ root: string, folders: string[], files: string[], isCut: boolean }} */
    const { root, folders, files, isCut } = await call('files/list', { kind: this.#kind, path: folder });
    const names = folder ? folder.split('/') : [];
    this.folder = folder;
    this.#crumbs.replaceChildren(
      ...[root || '/', ...names].map((name, depth) => button(name, () => this.attempt(() => this.#enter(names.slice(0, depth).join('/'))))));
    const remark = isCut ? 'The folder holds more than can be listed.' : files.length ? '' : `No ${this.#kind} is in this folder.`;
    this.#list.replaceChildren(
      ...folders.map((name) => this.#entry('folder', name, () => this.#enter(this.pathOf(name)))),
      ...files.map((name) => this.#entry('file', name, () => this.#onFile(name))),
      make('li', { className: 'note', hidden: !remark }, remark));
  }

  /**
   * @param {'folder' | 'file'} type
   * @param {string} name
   * @param {() => unknown} run
   */
  #entry(type, name, run) {
    return make('li', {}, make('button', { type: 'button', className: type, onclick: () => this.attempt(run) }, icon(type), name));
  }
}

/**
 * Offers the files of the studio's folder and of the browser's own disk. If `use` fails, the dialog stays and says why.
 * @param {Kind} kind
 * @param {string} near
 * @param {(file: TextFile) => unknown} use
 * @param {Shortcut[]} shortcuts
 * @returns {Promise<unknown>} Settles when the dialog closes.
 */
export function openDialog(kind, near, use, shortcuts = []) {
  const finish = async (/** @type {unknown} */ work) => {
    await work;
    dialog.close();
  };
  const view = new FolderDialog(kind, async (name) => {
    const path = view.pathOf(name);
    await finish(use({ name: path, ...(await call('files/open', { kind, path })) }));
  });
  const upload = make('input', { type: 'file', hidden: true });
  upload.addEventListener('change', () => view.attempt(async () => {
    const [file] = upload.files ?? [];
    upload.value = '';
    if (file) await finish(use(await decode(file)));
  }));
  const offers = make('div', { className: 'offers' }, ...shortcuts.map(({ name, pick }) => button(name, () => view.attempt(() => finish(pick())))));
  const above = shortcuts.length ? [make('h3', {}, 'Start from'), offers, make('h3', {}, 'Or open a file')] : [];
  const dialog = view.show(`Open a ${kind}`, near, above, make('div', { className: 'actions' }, button('From this computer…', () => upload.click()), upload));
  return new Promise((resolve) => dialog.addEventListener('close', resolve));
}

/**
 * @param {Kind} kind
 * @param {string} proposed A path.
 * @param {(path: string) => Promise<boolean>} save If it fails or declines, the dialog stays.
 */
export function saveDialog(kind, proposed, save) {
  const [fileName, extension] = [proposed.replace(/^.*\//, ''), /\.\w+$/.exec(proposed)?.[0] ?? ''];
  const field = make('input', { value: fileName, ariaLabel: 'File name', required: true, spellcheck: false });
  const view = new FolderDialog(kind, (name) => Object.assign(field, { value: name }).focus());
  const form = make('form', { className: 'actions' }, field, make('button', { className: 'primary' }, 'Save'));
  let isSaving = false;
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (isSaving) return;
    isSaving = true;
    await view.listed;
    await view.attempt(async () => await save(view.pathOf(withEnding(kind, field.value.trim()))) && dialog.close());
    isSaving = false;
  });
  const dialog = view.show(`Save the ${kind}`, proposed, [], form);
  field.focus();
  field.setSelectionRange(0, fileName.length - extension.length);
}

/**
 * The server decodes it, so that a file reads the same from either disk.
 * @param {File} file
 * @returns {Promise<TextFile>}
 */
async function decode(file) {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is larger than the studio's limit of 1,024 KiB.`);
  const bytes = btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''));
  return { name: file.name, ...(await call('files/decode', { name: file.name, bytes })) };
}
