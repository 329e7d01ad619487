// Warnings of what was lost, kept back or changed. Each stays until it is dismissed or stops being true.
import { make } from '../dom.js';
import { button, iconButton } from './widgets.js';

/** @typedef {{ label: string, run(): unknown }} Remedy */

const list = make('ul', { className: 'notices', ariaLive: 'assertive' });

/** @type {Map<string, HTMLElement>} */
const notices = new Map();
let isPressed = false;

document.querySelector('.studio > .bar')?.after(list);
addEventListener('pointerdown', () => (isPressed = true), true);
for (const name of ['pointerup', 'pointercancel', 'keydown']) addEventListener(name, release, true);

// A menu that a press has opened swallows its release.
addEventListener('pointermove', ({ buttons }) => isPressed && !buttons && release(), true);

/**
 * @param {string} topic A later notice on the same topic takes the place of this one.
 * @param {string} text
 * @param {{ remedy?: Remedy, onDismiss?: () => void }} options
 */
export function warn(topic, text, { remedy, onDismiss } = {}) {
  const dismiss = iconButton('close', 'Dismiss', 'click', () => {
    withdraw(topic);
    onDismiss?.();
  });
  notices.set(topic, make('li', {}, make('p', {}, text), remedy ? button(remedy.label, remedy.run) : '', dismiss));
  draw();
}

/** @param {string} topic */
export function withdraw(topic) {
  if (notices.delete(topic)) draw();
}

function release() {
  isPressed = false;
  setTimeout(draw);
}

// A notice moves what is below it, which must not happen under a brush or in the middle of a click.
function draw() {
  const items = [...notices.values()];
  const isDrawn = items.length === list.children.length && items.every((item) => item.isConnected);
  if (!isPressed && !isDrawn) list.replaceChildren(...items);
}
