import { find, make } from '../dom.js';
import { agentOf, kindOf, placeOf, read, thingsOf, titleOf, write } from './scenario-file.js';
import { Field as TypedField } from './unfinished.js';

/** @import { Field, Point, Scenario } from './scenario-file.js' */
/** @import { Editor } from './scenario-dragging.js' */
/** @typedef {{min?: number, max?: number, otherwise?: number}} Limits `otherwise` is what a file without the field means. */

const SMALLEST = 1e-6;
const LARGEST = 1e6;
const SETTINGS = ['speed', 'range', 'damage', 'accuracy'];

/** @param {string} setting */
const limitsOf = (setting) => ({ min: 0, max: setting === 'accuracy' ? 1 : LARGEST });

/** @param {string} word */
const capital = (word) => word[0].toUpperCase() + word.slice(1);

/** The numbers of whatever is selected. */
export class Inspector {
  #editor;
  #add;
  #chooser;
  #fields;

  /** What the fields were built for. They are kept while it holds, and with them the focus. */
  #form = '';

  /** @type {((scenario: Scenario, size: Point) => void)[]} */
  #fillers = [];

  /**
   * @param {HTMLElement} root
   * @param {Editor} editor
   * @param {(list: Field) => void} add
   */
  constructor(root, editor, add) {
    this.#editor = editor;
    this.#add = add;
    this.#chooser = find(root, 'select', HTMLSelectElement);
    this.#fields = find(root, 'fieldset', HTMLFieldSetElement);
    this.#chooser.addEventListener('change', () => editor.select(this.#chooser.value));
  }

  /**
   * @param {Scenario} scenario
   * @param {Point} size
   * @param {Field} selected
   */
  show(scenario, size, selected) {
    const things = ['', ...thingsOf(scenario)].map((thing) => [titleOf(scenario, thing), thing]);
    if (things.length !== this.#chooser.length || things.some(([title], index) => this.#chooser.options[index].label !== title)) {
      this.#chooser.replaceChildren(...things.map(([label, value]) => make('option', { label, value }, label)));
    }

    this.#chooser.value = selected;
    this.#fields.disabled = this.#chooser.disabled = this.#editor.state() === null;
    const form = `${selected} ${!scenario.size} ${!scenario.player.path}`;
    if (form !== this.#form) {
      [this.#form, this.#fillers] = [form, []];
      this.#fields.replaceChildren(...selected ? this.#ofThing(selected) : this.#ofScenario(scenario));
    }

    for (const fill of this.#fillers) fill(scenario, size);
  }

  /** @param {Scenario} scenario */
  #ofScenario({ size, player: { path } }) {
    const crowd = make('select', {}, make('option', { value: 'all' }, 'all agents'), make('option', { value: 'attacking' }, 'the agents in range'));
    this.#bind(crowd, (scenario) => { crowd.value = read(scenario, 'crowd') ?? 'all'; }, (scenario) => write(scenario, 'crowd', crowd.value));
    const forget = path && this.#button('Drop the recorded path', () => this.#change((scenario) => write(
      scenario, 'player', { start: path[0].slice(0, 2), goal: path.at(-1)?.slice(0, 2), ...write(scenario, 'player.path', undefined).player })));
    return [
      this.#text('Name', 'name'),
      ...size ? this.#sides('size') : [],
      this.#number('Player’s speed', 'player.speed', { min: SMALLEST, otherwise: 1 }),
      this.#number('Clearance', 'clearance', { min: 0, otherwise: 0 }),
      make('label', { className: 'wide' }, 'Harm grows by 10% for each of', crowd),
      this.#bounds('bounds', 'Tuning bounds of other agents'),
      ...forget ? [forget] : [],
    ];
  }

  /** @param {Field} thing */
  #ofThing(thing) {
    const kind = kindOf(thing);
    const place = ['X', 'Y'].map((label, axis) => this.#number(label, `${placeOf(thing)}[${axis}]`, kind === 'obstacle' ? {} : { min: 0 }, axis));
    const remove = this.#button('Delete', () => this.#editor.remove());
    const extend = this.#button('Add waypoint', () => this.#add(`${agentOf(thing)}.waypoints`));
    switch (kind) {
      case 'obstacle':
        return [
          ...place, ...this.#sides(`${thing}.size`), this.#number('Angle', `${thing}.angle`, { otherwise: 0 }), this.#text('Name', `${thing}.name`, ''),
          this.#flag('Tuning leaves it alone', `${thing}.fixed`, false), remove,
        ];
      case 'area':
        return [
          ...place, ...this.#sides(`${thing}.size`), this.#flag('Its obstacles may move', `${thing}.move`, true),
          this.#flag('They may turn', `${thing}.turn`, false), this.#bounds(`${thing}.bounds`, 'Tuning bounds of its agents'), remove,
        ];
      case 'agent':
        return [
          ...place, ...SETTINGS.map((setting) => this.#number(capital(setting), `${thing}.${setting}`, { ...limitsOf(setting), otherwise: 0 })),
          this.#text('Name', `${thing}.name`), extend, remove,
        ];
      default:
        return kind === 'waypoint' ? [...place, extend, remove] : place;
    }
  }

  /** @param {(scenario: Scenario) => Scenario} edit */
  #change(edit) {
    const state = this.#editor.state();
    if (state) this.#editor.commit(edit(state.scenario));
  }

  /**
   * A choice, which counts as soon as it is made.
   * @param {HTMLInputElement | HTMLSelectElement} input
   * @param {(scenario: Scenario) => void} fill
   * @param {(scenario: Scenario) => Scenario} edit
   */
  #bind(input, fill, edit) {
    this.#fillers.push(fill);
    input.addEventListener('change', () => this.#change(edit));
  }

  /**
   * A labelled input that is typed in.
   * @param {string} label
   * @param {HTMLInputElement} input
   * @param {Field} field
   * @param {{ text(value: any): string, value(): unknown, objection?(): string }} spelling
   */
  #typed(label, input, field, { text, value, objection }) {
    const take = () => this.#change((scenario) => write(scenario, field, value()));
    const typed = new TypedField(input, label, take, objection);
    this.#fillers.push((scenario) => typed.show(text(read(scenario, field))));
    return make('label', {}, label, input);
  }

  /**
   * @param {string} label
   * @param {Field} field
   * @param {Limits} limits
   * @param {number} [axis] Of the map's side, which is the limit for a coordinate.
   */
  #number(label, field, { min = -LARGEST, max = LARGEST, otherwise }, axis) {
    const input = make('input', { type: 'number', step: 'any', min: `${min}`, max: `${max}`, required: true });
    if (axis !== undefined && min === 0) this.#fillers.push((_, size) => (input.max = `${size[axis]}`));
    const text = (/** @type {number | undefined} */ number) => `${number ?? otherwise ?? ''}`;
    return this.#typed(label, input, field, { text, value: () => input.valueAsNumber });
  }

  /** @param {Field} field */
  #sides(field) {
    return ['Width', 'Height'].map((label, axis) => this.#number(label, `${field}[${axis}]`, { min: SMALLEST }));
  }

  /**
   * @param {string} label
   * @param {Field} field
   */
  #text(label, field, className = 'wide') {
    const input = make('input', { autocomplete: 'off' });
    const spelling = { text: (name = '') => name, value: () => input.value || undefined };
    return Object.assign(this.#typed(label, input, field, spelling), { className });
  }

  /**
   * @param {string} label
   * @param {Field} field
   * @param {boolean} otherwise
   */
  #flag(label, field, otherwise) {
    const input = make('input', { type: 'checkbox' });
    this.#bind(input, (scenario) => { input.checked = read(scenario, field) ?? otherwise; }, (scenario) => write(scenario, field, input.checked));
    return make('label', { className: 'wide tick' }, input, label);
  }

  /**
   * A range for each setting, typed as "1-5". A blank one is not tuned.
   * @param {Field} field
   * @param {string} title
   */
  #bounds(field, title) {
    return make('details', { className: 'wide' }, make('summary', {}, title), make('div', { className: 'fields' }, ...SETTINGS.map((setting) => {
      const input = make('input', { placeholder: 'not tuned', autocomplete: 'off' });
      const ends = () => input.value.trim().split(/\s*(?:-|–|to|,)\s*/).map((text) => (text ? Number(text) : NaN));
      return this.#typed(capital(setting), input, `${field}.${setting}`, {
        text: (range) => range?.join(' to ') ?? '',
        value: () => (input.value.trim() ? ends() : undefined),
        objection() {
          const [[least, most, extra], { max }] = [ends(), limitsOf(setting)];
          const isSound = !input.value.trim() || (least >= 0 && least <= most && most <= max && extra === undefined);
          return isSound ? '' : `Write the least and the most, as in “0.5 to 1”, up to ${max}.`;
        },
      });
    })));
  }

  /**
   * @param {string} label
   * @param {() => void} onclick
   */
  #button(label, onclick) {
    return make('button', { type: 'button', onclick }, label);
  }
}
