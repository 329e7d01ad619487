// A scenario as its file has it. Edits change single fields, so whatever else the file says is saved as it was opened.
import { clamp } from './easel.js';
import { spell } from './json-text.js';

/** @typedef {number[]} Point */
/** @typedef {Record<string, number[]>} Bounds */
/** @typedef {{name?: string, position: Point, size: Point, angle?: number, fixed?: boolean}} Obstacle */
/** @typedef {{name?: string, position: Point, size: Point, move?: boolean, turn?: boolean, bounds?: Bounds}} Area */
/** @typedef {{name?: string, position: Point, waypoints?: Point[], speed?: number, range: number, damage: number, accuracy: number}} Agent */
/**
 * @typedef {object} Scenario
 * @property {string} [name]
 * @property {Point} [size]
 * @property {string} [map]
 * @property {{start?: Point, goal?: Point, speed?: number, path?: Point[]}} player
 * @property {Agent[]} [agents]
 * @property {Obstacle[]} [obstacles]
 * @property {Area[]} [areas]
 * @property {Bounds} [bounds]
 */
/** @typedef {'obstacle' | 'agent' | 'waypoint' | 'area' | 'start' | 'goal'} Kind */
/** @typedef {string} Field A place in the file as the server's messages name it, such as `agents[2].range`. */

/** @type {[Kind, RegExp][]} */
const KINDS = [
  ['waypoint', /^agents\[\d+\]\.waypoints\[\d+\]/],
  ['agent', /^agents\[\d+\]/],
  ['obstacle', /^obstacles\[\d+\]/],
  ['area', /^areas\[\d+\]/],
  ['start', /^player\.start/],
  ['goal', /^player\.goal/],
];

/** @param {Field} field */
const stepsOf = (field) => field.match(/\w+/g) ?? [];

/** @param {Field} field */
export const kindOf = (field) => KINDS.find(([, pattern]) => pattern.test(field))?.[0];

/** The thing that a field belongs to, or '' for the scenario itself. @param {Field} field */
export const thingOf = (field) => KINDS.map(([, pattern]) => field.match(pattern)?.[0]).find(Boolean) ?? '';

/** The last number in it. @param {Field} field */
export const indexOf = (field) => Number(field.match(/\d+/g)?.at(-1));

/** The agent that a thing is or belongs to, or ''. @param {Field} thing */
export const agentOf = (thing) => thing.match(/^agents\[\d+\]/)?.[0] ?? '';

/** @param {Field} thing */
export const placeOf = (thing) => (['obstacle', 'agent', 'area'].includes(kindOf(thing) ?? '') ? `${thing}.position` : thing);

/** Without the noise of binary fractions. @param {number} value */
export const tidy = (value) => Number(value.toFixed(6));

/** The grid that dragging snaps to. @param {Point} size */
export const stepOf = (size) => Math.max(1e-6, 10 ** Math.floor(Math.log10(Math.max(...size) / 300)));

/**
 * @param {Scenario} scenario
 * @param {Field} field
 * @returns {any}
 */
export function read(scenario, field) {
  return stepsOf(field).reduce((/** @type {any} */ value, step) => value?.[step], scenario) ?? undefined;
}

/**
 * A copy with one field set, or removed by undefined.
 * @param {Scenario} scenario
 * @param {Field} field
 * @param {unknown} value
 * @returns {Scenario}
 */
export function write(scenario, field, value) {
  /** @type {(parent: any, steps: string[]) => any} */
  const put = (parent, [step, ...rest]) => {
    const isList = /^\d/.test(step);
    const copy = isList ? [...parent ?? []] : { ...parent };
    if (rest.length > 0) copy[step] = put(copy[step], rest);
    else if (value !== undefined) copy[step] = value;
    else if (isList) copy.splice(Number(step), 1);
    else delete copy[step];
    return copy;
  };
  return put(scenario, stepsOf(field));
}

/**
 * All that can be selected. A recorded path decides the start and the goal.
 * @param {Scenario} scenario
 * @returns {Field[]}
 */
export function thingsOf(scenario) {
  /** @param {Field} list @returns {Field[]} */
  const items = (list) => Array.from(read(scenario, list) ?? [], (_, index) => `${list}[${index}]`);
  const ends = scenario.player.path ? [] : ['player.start', 'player.goal'];
  return [...ends, ...items('agents').flatMap((agent) => [agent, ...items(`${agent}.waypoints`)]), ...items('areas'), ...items('obstacles')];
}

/**
 * @param {Scenario} scenario
 * @param {Field} thing
 * @returns {string}
 */
export function titleOf(scenario, thing) {
  const kind = kindOf(thing);
  if (kind === undefined) return 'The scenario';
  if (kind === 'start' || kind === 'goal') return `The ${kind}`;
  if (kind === 'waypoint') return `${titleOf(scenario, agentOf(thing))}, waypoint ${indexOf(thing) + 1}`;
  const name = read(scenario, `${thing}.name`);
  return `${kind[0].toUpperCase()}${kind.slice(1)} ${indexOf(thing) + 1}${name ? ` (${name})` : ''}`;
}

/**
 * Puts a thing somewhere on the map. A waypoint that brings an agent home goes with it.
 * @param {Scenario} scenario
 * @param {Field} thing
 * @param {Point} point
 * @param {Point} size
 */
export function move(scenario, thing, point, size) {
  const place = point.map((value, axis) => clamp(tidy(value), 0, size[axis]));
  const moved = write(scenario, placeOf(thing), place);
  /** @type {Agent | undefined} */
  const agent = kindOf(thing) === 'agent' ? read(scenario, thing) : undefined;
  return agent?.waypoints ? write(moved, `${thing}.waypoints`, agent.waypoints.map((stop) => (`${stop}` === `${agent.position}` ? place : stop))) : moved;
}

/**
 * @param {Point} point
 * @param {number} degrees
 */
export function turned([x, y], degrees) {
  const [sin, cos] = [Math.sin(degrees * Math.PI / 180), Math.cos(degrees * Math.PI / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/**
 * Whether a file has the shape of a scenario, so that it can be shown and mended whatever is wrong with its numbers.
 * @param {any} file
 */
export function isDrawable(file) {
  /** @type {(list: any, isSound: (item: any) => boolean) => boolean} */
  const all = (list, isSound) => Array.isArray(list ?? []) && (list ?? []).every(isSound);
  const isPoint = (/** @type {any} */ point) => point?.length >= 2 && all(point, Number.isFinite);
  const isSize = (/** @type {any} */ size) => isPoint(size) && size[0] > 0 && size[1] > 0;
  const hasBounds = (/** @type {any} */ owner) => all(Object.values(owner.bounds ?? {}), isPoint);
  const isBox = (/** @type {any} */ box) => isPoint(box?.position) && isSize(box.size) && hasBounds(box);
  const isAgent = (/** @type {any} */ agent) =>
    isPoint(agent?.position) && agent.range >= 0 && all(agent.waypoints, isPoint);
  const { start, goal, path } = file?.player ?? {};
  return (path ? path.length > 0 && all(path, isPoint) : isPoint(start) && isPoint(goal))
    && (file.size ? isSize(file.size) : typeof file.map === 'string') && hasBounds(file)
    && all(file.agents, isAgent) && all(file.obstacles, isBox) && all(file.areas, isBox);
}

/**
 * The file's text, with a line for each agent, obstacle and area.
 * @param {Scenario} scenario
 */
export function format(scenario) {
  const lines = Object.entries(scenario).map(([name, value]) => `  ${JSON.stringify(name)}: ${spell(value, '  ')}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}
