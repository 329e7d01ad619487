import { clamp } from './easel.js';
import { kindOf, move, placeOf, read, stepOf, thingsOf, tidy, turned, write } from './scenario-file.js';
import { onSettle, settle } from './unfinished.js';

/** @import { Field, Obstacle, Point, Scenario } from './scenario-file.js' */
/**
 * @typedef {object} Editor
 * @property {() => {scenario: Scenario, size: Point, selected: Field} | null} state Null while nothing may be edited.
 * @property {(thing: Field) => void} select
 * @property {(scenario: Scenario | null) => void} preview Shows an edit that is under way; null takes it back.
 * @property {(scenario: Scenario) => void} commit
 * @property {() => void} remove Deletes what is selected.
 */

const SLOP = 3;
const STEPS_A_KEY = 5;
const DEGREES_A_KEY = 15;

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * The scenario after a thing, or one of its handles, has been dragged.
 * @param {{scenario: Scenario, size: Point, thing: Field, grip: string | undefined, from: Point}} drag
 * @param {Point} to
 */
function dragged({ scenario, size, thing, grip, from }, to) {
  const step = stepOf(size);
  const snap = (/** @type {number} */ value) => tidy(Math.round(value / step) * step);
  const shift = to.map((value, axis) => value - from[axis]);
  /** @type {Point} */
  const place = read(scenario, placeOf(thing));
  const [x, y] = to.map((value, axis) => value - place[axis]);
  if (grip === undefined) return move(scenario, thing, place.map((value, axis) => snap(value + shift[axis])), size);
  if (grip === 'range') return write(scenario, `${thing}.range`, snap(Math.hypot(x, y)));
  if (grip === 'turn') return write(scenario, `${thing}.angle`, Math.round(Math.atan2(x, -y) * 180 / Math.PI));

  // The opposite corner stays where it is.
  const box = /** @type {Obstacle} */ (read(scenario, thing));
  const corner = grip.split(',').map(Number);
  const sides = turned(shift, -(box.angle ?? 0)).map((value, axis) => Math.max(step, snap(box.size[axis] + corner[axis] * value)));
  const drift = turned(sides.map((side, axis) => corner[axis] * (side - box.size[axis]) / 2), box.angle ?? 0);
  return move(write(scenario, `${thing}.size`, sides), thing, place.map((value, axis) => value + drift[axis]), size);
}

/**
 * The scenario after a key, if the key edits the thing.
 * @param {KeyboardEvent} event
 * @param {Scenario} scenario
 * @param {Field} thing
 * @param {Point} size
 */
function keyed(event, scenario, thing, size) {
  const [kind, arrow, step] = [kindOf(thing), ARROWS[event.key], STEPS_A_KEY * stepOf(size)];
  if (event.key.toLowerCase() === 'r' && kind === 'obstacle') {
    return write(scenario, `${thing}.angle`, tidy(((read(scenario, `${thing}.angle`) ?? 0) + (event.shiftKey ? -1 : 1) * DEGREES_A_KEY) % 360));
  }

  if (!arrow || !kind) return null;
  /** @type {(field: Field) => Point} */
  const pushed = (field) => arrow.map((way, axis) => tidy(read(scenario, field)[axis] + way * step));
  if (!event.shiftKey) return move(scenario, thing, pushed(placeOf(thing)), size);
  if (kind === 'agent') return write(scenario, `${thing}.range`, Math.max(0, tidy(read(scenario, `${thing}.range`) + (arrow[0] - arrow[1]) * step)));
  const isBox = kind === 'obstacle' || kind === 'area';
  return isBox && pushed(`${thing}.size`).every((side) => side > 0) ? write(scenario, `${thing}.size`, pushed(`${thing}.size`)) : null;
}

/**
 * Lets a pointer and the keyboard select, move, resize and turn what a ScenarioPicture shows. A drag, or a key held down, is one edit.
 * @param {SVGSVGElement} svg
 * @param {Editor} editor
 */
export function allowDragging(svg, editor) {
  /** @type {Parameters<typeof dragged>[0] & {pixel: Point} | null} */
  let drag = null;
  /** @type {Scenario | null} */
  let pending = null;

  /** @param {PointerEvent} event Kept within the picture, where a handle can be taken again. */
  function pointOf({ clientX, clientY }) {
    const { left, top, right, bottom } = svg.getBoundingClientRect();
    const inside = new DOMPoint(clamp(clientX, left + SLOP, right - SLOP), clamp(clientY, top + SLOP, bottom - SLOP));
    const { x, y } = inside.matrixTransform(svg.getScreenCTM()?.inverse());
    return [x, y];
  }

  /** @param {boolean} isKept */
  function finish(isKept) {
    const edit = pending;
    [drag, pending] = [null, null];
    if (edit && isKept) editor.commit(edit);
    else if (edit) editor.preview(null);
  }

  onSettle(() => finish(true));
  svg.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary) finish(false);
    if (event.button !== 0 || !event.isPrimary || drag || !editor.state()) return;
    settle();
    const state = editor.state();
    if (!state) return;
    const hit = event.target instanceof Element ? event.target.closest('[data-thing]') : null;
    const thing = hit?.getAttribute('data-thing') ?? '';
    if (thing) {
      drag = { ...state, thing, grip: hit?.getAttribute('data-grip') ?? undefined, from: pointOf(event), pixel: [event.clientX, event.clientY] };
      svg.setPointerCapture(event.pointerId);
    }

    event.preventDefault();
    svg.classList.add('pointed');
    svg.focus({ preventScroll: true });
    editor.select(thing);
  });
  svg.addEventListener('pointermove', (event) => {
    if (!drag || (!pending && Math.hypot(event.clientX - drag.pixel[0], event.clientY - drag.pixel[1]) < SLOP)) return;
    pending = dragged(drag, pointOf(event));
    editor.preview(pending);
  });
  svg.addEventListener('pointerup', () => finish(true));
  svg.addEventListener('pointercancel', () => finish(false));
  svg.addEventListener('blur', () => {
    svg.classList.remove('pointed');
    finish(true);
  });
  svg.addEventListener('keyup', () => drag || finish(true));
  svg.addEventListener('keydown', (event) => {
    const state = editor.state();
    if (event.key === 'Escape' && pending) return finish(false);
    if (!state || drag || event.ctrlKey || event.metaKey || event.altKey) return;
    const edit = keyed(event, pending ?? state.scenario, state.selected, state.size);
    const way = { n: 1, p: -1 }[event.key.toLowerCase()];
    if (edit) {
      pending = edit;
      editor.preview(edit);
    } else if (way) {
      const things = ['', ...thingsOf(state.scenario)];
      editor.select(things.at((things.indexOf(state.selected) + way) % things.length) ?? '');
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      finish(true);
      editor.remove();
    } else if (event.key === 'Escape') {
      editor.select('');
    } else {
      return;
    }

    event.preventDefault();
  });
}
