import { make } from '../dom.js';

const SHOWN_FOR = { note: 3500, problem: 10000 };

const box = make('div', { className: 'toast', role: 'status', hidden: true, onclick: () => (box.hidden = true) });
document.body.append(box);
let timer = 0;

/**
 * Says something for a moment at the foot of the window.
 * @param {unknown} message An Error is shown as a problem, and for longer.
 */
export function toast(message) {
  const isProblem = message instanceof Error;
  Object.assign(box, { hidden: false, textContent: isProblem ? message.message : String(message) }).classList.toggle('bad', isProblem);
  clearTimeout(timer);
  timer = setTimeout(() => (box.hidden = true), isProblem ? SHOWN_FOR.problem : SHOWN_FOR.note);
}
