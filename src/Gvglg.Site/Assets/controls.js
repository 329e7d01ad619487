/** @import { Key } from './connection.js' */

/** @type {Record<string, Key | undefined>} By position, so that WASD is in the same place on any layout. */
const KEYS = {
  ArrowUp: 'up', ArrowLeft: 'left', ArrowDown: 'down', ArrowRight: 'right',
  KeyW: 'up', KeyA: 'left', KeyS: 'down', KeyD: 'right', Space: 'use',
};

/**
 * Reports the keyboard and the touch buttons. Presses and releases are reported apart, so a tap between two ticks is not lost.
 * @param {HTMLElement} pad Holds buttons with `data-key`.
 * @param {{ press(key: Key): void, release(key: Key): void, shortcut(key: string): void }} listener
 * @param {AbortSignal} signal Gives the keyboard back to the page.
 */
export function listenToControls(pad, listener, signal) {
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || belongsToPage(event)) return;
    const key = KEYS[event.code];
    if (key) event.preventDefault();
    if (event.repeat) return;
    if (key) listener.press(key);
    else listener.shortcut(event.key.toLowerCase());
  }, { signal });
  addEventListener('keyup', (event) => {
    const key = KEYS[event.code];
    if (key) listener.release(key);
  }, { signal });

  pad.addEventListener('contextmenu', (event) => event.preventDefault());
  for (const button of pad.querySelectorAll('button')) {
    const key = /** @type {Key} */ (button.dataset.key);
    button.addEventListener('pointerdown', (event) => {
      event.preventDefault();
      button.setPointerCapture(event.pointerId);
      listener.press(key);
    });
    button.addEventListener('lostpointercapture', () => listener.release(key));
  }
}

/** @param {KeyboardEvent} event */
function belongsToPage({ target, code }) {
  const clicks = code === 'Space' || code === 'Enter';
  return target instanceof Element && (target.matches('input, select, textarea') || (clicks && target.matches('button, a, summary')));
}
