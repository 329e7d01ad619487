// What an edit has outdated is `aria-busy` at once, and turns grey a moment later: so what is back by then never flickers,
// and repainting the rest does not hold up the frame that shows the edit's measures.

const DELAY = 200;

/** @type {WeakMap<Element, number>} */
const timers = new WeakMap();

/** @param {Element} element */
export function markStale(element) {
  if (timers.has(element)) return;
  element.ariaBusy = 'true';
  timers.set(element, setTimeout(() => element.classList.add('stale'), DELAY));
}

/** @param {Element} element */
export function markFresh(element) {
  clearTimeout(timers.get(element));
  timers.delete(element);
  element.ariaBusy = null;
  element.classList.remove('stale');
}
