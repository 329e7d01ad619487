import { agentOf, kindOf, read } from './scenario-file.js';

/** @import { Agent, Field, Obstacle, Point, Scenario } from './scenario-file.js' */
/**
 * What the server says of a scenario.
 * @typedef {object} Score
 * @property {number} difficulty
 * @property {number} length
 * @property {number} duration
 * @property {number} peak
 * @property {Point[]} path
 * @property {{from: Point, to: Point, colour: string}[]} heat
 * @property {{difficulty: number, path: Point[]}[]} agents
 */
/** @typedef {{size: Point, walls: Point[][]}} Ground The map's size, and the corners of the obstacles that come from a .map file. */

const MARGIN = 14;
const HANDLE = 5;
const TURN_ARM = 22;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/** @param {number} value */
export function figure(value) {
  return value.toLocaleString('en', value < 1000 ? { maximumSignificantDigits: 4 } : value < 1e9 ? { maximumFractionDigits: 0 } : { notation: 'scientific' });
}

/** A scenario from above. Whatever can be dragged has `data-thing`, and a handle `data-grip` as well. */
export class ScenarioPicture {
  #svg;
  #layers = Object.fromEntries(['ground', 'boxes', 'routes', 'marks', 'handles'].map((name) => [name, shape('g', { class: name })]));

  /** A pixel, in the scenario's units. */
  #pixel = 1;

  /** @type {Record<string, unknown[] | undefined>} What each part was last drawn from. */
  #drawn = {};

  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.#svg = svg;
    svg.append(...Object.values(this.#layers));
  }

  /**
   * Fits the map to the element.
   * @param {Ground} ground
   * @param {Point[]} places To keep in sight, even if they lie beyond the map.
   */
  drawGround({ size: [width, height], walls }, places) {
    const [across, down] = [width, height].map((side, axis) => Math.max(side, ...places.map((place) => place[axis])));
    this.#svg.style.setProperty('--shape', `${Math.min(2, width / height)}`);
    const room = [this.#svg.clientWidth, this.#svg.clientHeight].map((pixels) => Math.max(1, pixels - 2 * MARGIN));
    this.#pixel = Math.max(across / room[0], down / room[1]);
    const margin = MARGIN * this.#pixel;
    this.#svg.setAttribute('viewBox', `${-margin} ${-margin} ${across + 2 * margin} ${down + 2 * margin}`);
    if (this.#shows('ground', width, height, walls)) return;
    this.#layers.ground.replaceChildren(
      shape('rect', { class: 'floor', width, height }),
      shape('path', { class: 'wall', d: walls.map((corners) => `M${corners.join('L')}Z`).join('') }));
  }

  /**
   * @param {Scenario} scenario
   * @param {Field} selected
   * @param {Field} faulty
   */
  drawThings(scenario, selected, faulty) {
    if (this.#shows('things', scenario, selected, faulty, this.#pixel)) return;
    const chosenAgent = agentOf(selected) || agentOf(faulty);
    /** @type {Point[]} */
    const stops = chosenAgent ? read(scenario, `${chosenAgent}.waypoints`) ?? [] : [];
    const { start, goal, path } = scenario.player;
    this.#layers.boxes.replaceChildren(
      ...(scenario.areas ?? []).flatMap((area, index) => [this.#box(area, 'area'), this.#box(area, 'area-edge', `areas[${index}]`)]),
      ...(scenario.obstacles ?? []).map((obstacle, index) => this.#box(obstacle, obstacle.fixed ? 'wall' : 'crate', `obstacles[${index}]`)),
      ...(scenario.agents ?? []).map(({ position: [cx, cy], range }) => shape('circle', { class: 'range', cx, cy, r: range })));
    this.#layers.marks.replaceChildren(
      ...stops.map((stop, index) => this.#mark(stop, 'stop', 8, `${chosenAgent}.waypoints[${index}]`, `${index + 1}`)),
      ...(scenario.agents ?? []).map((agent, index) => this.#mark(agent.position, 'agent', 5.5, `agents[${index}]`)),
      this.#mark(path?.[0] ?? start ?? [0, 0], 'end', 10, path ? '' : 'player.start', 'S'),
      this.#mark(path?.at(-1) ?? goal ?? [0, 0], 'end', 10, path ? '' : 'player.goal', 'G'));
    this.#layers.handles.replaceChildren(...this.#handles(scenario, selected));
    for (const [thing, state] of [[selected, 'selected'], [faulty, 'faulty']]) {
      if (thing) this.#svg.querySelector(`[data-thing="${thing}"]`)?.classList.add(state);
    }
  }

  /**
   * @param {Score | null} score
   * @param {Field} selected
   */
  drawRoutes(score, selected) {
    if (this.#shows('routes', score, selected)) return;
    this.#layers.routes.replaceChildren(...score === null ? [] : [
      ...score.agents.map(({ path }, index) =>
        shape('polyline', { class: agentOf(selected) === `agents[${index}]` ? 'patrol selected' : 'patrol', points: path.join(' ') })),
      shape('polyline', { class: 'path', points: score.path.join(' ') }),
      ...score.heat.map(({ from, to, colour }) => shape('polyline', { class: 'heat', points: `${from} ${to}`, stroke: colour })),
    ]);
  }

  /**
   * Whether a part is drawn from these already. If not, the caller draws it now.
   * @param {string} part
   * @param {...unknown} inputs
   */
  #shows(part, ...inputs) {
    const before = this.#drawn[part];
    this.#drawn[part] = inputs;
    return inputs.every((input, index) => input === before?.[index]);
  }

  /**
   * @param {Obstacle} box
   * @param {string} look
   * @param {Field} [thing]
   */
  #box({ position, size: [width, height], angle }, look, thing) {
    const transform = `translate(${position}) rotate(${angle ?? 0})`;
    return shape('rect', { class: look, x: -width / 2, y: -height / 2, width, height, transform, ...thing && { 'data-thing': thing } });
  }

  /**
   * A disc whose radius is in pixels, with room round it for a finger.
   * @param {Point} at
   * @param {string} look
   * @param {number} r
   * @param {Field} thing
   */
  #mark([x, y], look, r, thing, label = '') {
    return shape(
      'g', { class: `mark ${look}`, transform: `translate(${x} ${y}) scale(${this.#pixel})`, ...thing && { 'data-thing': thing } },
      shape('circle', { class: 'reach', r: r + 4 }), shape('circle', { class: 'disc', r }), shape('text', {}, label));
  }

  /**
   * @param {Scenario} scenario
   * @param {Field} thing
   */
  #handles(scenario, thing) {
    /** @type {(at: Point, grip: string) => Element} */
    const handle = (at, grip) => {
      const mark = this.#mark(at, 'handle', HANDLE, thing);
      mark.setAttribute('data-grip', grip);
      return mark;
    };
    const kind = kindOf(thing);
    if (kind === 'agent') {
      const { position: [x, y], range } = /** @type {Agent} */ (read(scenario, thing));
      const r = Math.max(range, 4 * HANDLE * this.#pixel);
      return [shape('circle', { class: 'outline', cx: x, cy: y, r: range }), handle([x + r * Math.SQRT1_2, y - r * Math.SQRT1_2], 'range')];
    }

    if (kind !== 'obstacle' && kind !== 'area') return [];

    // Handles stand clear of a small box, so that it can still be taken by its middle.
    const box = /** @type {Obstacle} */ (read(scenario, thing));
    const [x, y] = box.size.map((side) => Math.max(side / 2, 2.5 * HANDLE * this.#pixel));
    const arm = [0, -y - TURN_ARM * this.#pixel];
    return [this.#box(box, 'outline'), shape(
      'g', { transform: `translate(${box.position}) rotate(${box.angle ?? 0})` },
      ...kind === 'obstacle' ? [shape('polyline', { class: 'outline', points: `0,${-box.size[1] / 2} ${arm}` }), handle(arm, 'turn')] : [],
      ...[[-1, -1], [1, -1], [1, 1], [-1, 1]].map((corner) => handle([corner[0] * x, corner[1] * y], `${corner}`)))];
  }
}
