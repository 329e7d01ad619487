import { find, make } from '../dom.js';
import { toast } from './toast.js';
import { requireSettled } from './unfinished.js';

/** Outlines on a grid of 20. */
const ICONS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3',
  brush: 'm3 17 1-4L14 3l3 3L7 16zm9-12 3 3',
  rectangle: 'M3 4h14v12H3z',
  fill: 'm7 2 8 8-6 6-6-6 6-6M3 10h12m2 3c-3 4 3 4 0 0',
  pick: 'm3 17 1-4 7-7 3 3-7 7zM9 4l7 7m-4-5 3-3 2 2-3 3',
  lock: 'M4 9h12v8H4zm3 0V6a3 3 0 0 1 6 0v3',
  larger: 'M4 10h12m-6-6v12',
  smaller: 'M4 10h12',
  close: 'm5 5 10 10m0-10L5 15',
  folder: 'M2 4h6l2 2h8v10H2z',
  file: 'M5 2h7l4 4v12H5zm7 0v4h4',
};

/** @param {keyof ICONS} name */
export function icon(name) {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('class', 'icon');
  path.setAttribute('d', ICONS[name]);
  svg.append(path);
  return svg;
}

/**
 * A button whose failure is shown to the user.
 * @param {string} label
 * @param {() => unknown} run
 */
export function button(label, run, className = '') {
  return make('button', { type: 'button', className, onclick: () => attempt(run) }, label);
}

/**
 * @param {keyof ICONS} name
 * @param {string} label
 * @param {string} hint Its keys, or how it is used.
 * @param {() => unknown} run
 */
export function iconButton(name, label, hint, run) {
  return make('button', { type: 'button', className: 'square', ariaLabel: label, title: `${label} (${hint})`, onclick: () => attempt(run) }, icon(name));
}

/** @param {() => unknown} run */
export async function attempt(run) {
  try {
    await run();
  } catch (error) {
    toast(error);
  }
}

/** @param {string} name The screen's element with this `data-part`. */
export function part(name) {
  return find(document, `.studio [data-part=${name}]`, HTMLElement);
}

/**
 * Shows a modal dialog, which leaves the page when it closes.
 * @param {string} title
 * @param {string} className
 * @param {...Node} content
 */
export function showDialog(title, className, ...content) {
  const dialog = make('dialog', { className, ariaLabel: title });
  dialog.append(make('header', {}, make('h2', {}, title), iconButton('close', 'Close', 'Esc', () => dialog.close())), ...content);
  dialog.addEventListener('close', () => dialog.remove());
  if (className !== 'playing') ignoreSecondClicks(dialog);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * @param {string} title
 * @param {string} text
 * @param {string} yes The label of the button that agrees.
 * @returns {Promise<boolean>}
 */
export function ask(title, text, yes) {
  return new Promise((resolve) => {
    const cancel = button('Cancel', () => dialog.close());
    const actions = make('div', { className: 'actions' }, cancel, button(yes, () => dialog.close('yes'), 'primary'));
    const dialog = showDialog(title, 'question', make('p', {}, text), actions);
    cancel.focus();
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'));
  });
}

/** @param {KeyboardEvent} event Whether a key is a dialog's or a field's, and so no shortcut. */
export function isSpokenFor({ target }) {
  return document.querySelector('dialog[open]') !== null || (target instanceof Element && target.matches('input:not([type=checkbox]), select, textarea'));
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** @param {() => unknown} run What the screen's Play button and Ctrl+Enter do. */
export function onPlay(run) {
  const playSettled = () => attempt(() => {
    requireSettled('Not played');
    return run();
  });
  part('play').addEventListener('click', playSettled);
  addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;

    // Enter would also press whatever has the focus.
    event.preventDefault();
    playSettled();
  });
}

/** @param {HTMLElement} root Where a click changes what is under the pointer, so that a double click counts as one. */
export function ignoreSecondClicks(root) {
  root.addEventListener('click', (event) => {
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }, true);
}
