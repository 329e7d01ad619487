// Where a new thing goes: near the middle, and never inside an obstacle or a wall of the map.
/** @import { Field, Point, Scenario } from './scenario-file.js' */
import { clamp } from './easel.js';
import { agentOf, move, placeOf, read, stepOf, thingsOf, tidy, turned, write } from './scenario-file.js';

/** @typedef {{ size: Point, walls: Point[][] }} Terrain Each wall is the corners of an upright rectangle. */

const PLACES_A_SIDE = 80;
const STAGGERS = 7;

/**
 * Adds a thing, or a waypoint after the agent's last.
 * @param {Scenario} scenario
 * @param {Field} list
 * @param {Terrain} terrain
 * @returns {[Scenario, Field]}
 */
export function add(scenario, list, terrain) {
  const { size } = terrain;
  const side = tidy(Math.max(stepOf(size), Number((Math.min(...size) / 10).toPrecision(1))));
  const count = read(scenario, list)?.length ?? 0;
  const thing = `${list}[${count}]`;
  const agent = agentOf(list);
  if (agent) {
    const [x, y] = read(scenario, count > 0 ? `${list}[${count - 1}]` : placeOf(agent));
    const speed = read(scenario, `${agent}.speed`) || (scenario.player.speed ?? 1);
    const stop = openPlaceNear([x + (x < size[0] / 2 ? 2 : -2) * side, y], scenario, terrain);
    return [move(write(scenario, `${agent}.speed`, speed), thing, stop, size), thing];
  }

  // Staggered, so that one new thing does not hide another.
  const shift = (thingsOf(scenario).length % STAGGERS - Math.floor(STAGGERS / 2)) * side;
  const position = openPlaceNear(size.map((length) => length / 2 + shift), scenario, terrain);
  const fields = list === 'agents'
    ? { waypoints: [], speed: 0, range: 2 * side, damage: 2, accuracy: 0.5 }
    : { size: list === 'areas' ? [4 * side, 4 * side] : [side, side] };
  return [write(scenario, thing, { position, ...fields }), thing];
}

/**
 * @param {Point} wanted
 * @param {Scenario} scenario
 * @param {Terrain} terrain
 */
function openPlaceNear(wanted, scenario, { size, walls }) {
  const step = stepOf(size);
  const snapped = (/** @type {Point} */ point) =>
    point.map((value, axis) => clamp(tidy(Math.round(value / step) * step), 0, size[axis]));
  const boxes = [...scenario.obstacles ?? [], ...walls.map(boxOf)];
  const margin = (read(scenario, 'clearance') ?? 0) + step;
  const isOpen = (/** @type {Point} */ [x, y]) => boxes.every(({ position, size: sides, angle = 0 }) =>
    turned([x - position[0], y - position[1]], -angle).some((far, axis) => Math.abs(far) > sides[axis] / 2 + margin));

  const lattice = Array.from({ length: PLACES_A_SIDE ** 2 }, (_, index) =>
    [index % PLACES_A_SIDE, Math.floor(index / PLACES_A_SIDE)]
      .map((count, axis) => (count + 0.5) * size[axis] / PLACES_A_SIDE));
  const distance = (/** @type {Point} */ [x, y]) => Math.hypot(x - wanted[0], y - wanted[1]);
  const places = [wanted, ...lattice.sort((one, other) => distance(one) - distance(other))].map(snapped);
  return places.find(isOpen) ?? scenario.player.start ?? places[0];
}

/** @param {Point[]} corners In order round an upright rectangle. */
function boxOf([corner, , opposite]) {
  return {
    position: corner.map((value, axis) => (value + opposite[axis]) / 2),
    size: corner.map((value, axis) => Math.abs(value - opposite[axis])),
    angle: 0,
  };
}
