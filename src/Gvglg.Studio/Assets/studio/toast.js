import { make } from '../dom.js';

const SHOWN_FOR = { note: 3500, problem: 10000 };

const box = make('div', { className: 'toast', role: 'status', hidden: true, onclick: () => (box.hidden = true) });
document.body.append(box);
let timer = 0;

/** @type {unknown} */
let shown;

/**
 * Says something for a moment at the foot of the window. What must not be missed is a notice.
 * @param {unknown} message An Error is shown as a problem, and for longer.
 */
export function toast(message) {
  const isProblem = message instanceof Error;
  shown = message;
  Object.assign(box, { hidden: false, textContent: isProblem ? message.message : String(message) }).classList.toggle('bad', isProblem);
  clearTimeout(timer);
  timer = setTimeout(() => (box.hidden = true), isProblem ? SHOWN_FOR.problem : SHOWN_FOR.note);
}

/** @param {(message: unknown) => boolean} isOutdated */
export function retract(isOutdated) {
  if (isOutdated(shown)) box.hidden = true;
}
