/** @import { Token } from './vgdl.js' */
import { make } from '../dom.js';

/** @typedef {{ severity: 'error' | 'warning', line: number, column: number, length: number, message: string }} Finding Places count from 1. */

const INDENT = '    ';

/**
 * A text field with line numbers, colours and marks. The text itself is invisible, over a coloured copy.
 * Raises `input` after typing, `edit` after any other change by the user, and `caret`.
 */
export class Editor extends EventTarget {
  #field = make('textarea', { ariaLabel: 'The game in VGDL', spellcheck: false, autocapitalize: 'off', wrap: 'off' });
  #copy = make('div', { className: 'copy', ariaHidden: 'true' });
  #numbers = make('div', { className: 'numbers', ariaHidden: 'true' });
  /** @type {Finding[]} */
  #findings = [];
  /** @type {string[]} */
  #lines = [];
  /** @type {string[]} What each line was last drawn from. */
  #drawn = [];
  #trapsTab = true;
  #tokens;

  /**
   * @param {HTMLElement} root
   * @param {(line: string) => Token[]} tokens
   */
  constructor(root, tokens) {
    super();
    this.#tokens = tokens;
    root.classList.add('editor');
    root.append(this.#numbers, make('div', { className: 'text' }, this.#copy, this.#field));
    this.#field.toggleAttribute('data-work');
    this.#field.addEventListener('input', () => this.#changed('input'));
    this.#field.addEventListener('keydown', (event) => this.#press(event));
    this.#field.addEventListener('scroll', () => this.#field.scrollTo(0, 0));
    document.addEventListener('selectionchange', () => this.dispatchEvent(new Event('caret')));
  }

  get text() {
    return this.#field.value;
  }

  /** The caret goes to the end of what differs, as after an undo. */
  set text(text) {
    const old = this.text;
    if (text === old) return;
    let [head, tail] = [0, 0];
    while (head < text.length && text[head] === old[head]) head++;
    while (tail < Math.min(text.length, old.length) - head && text.at(-1 - tail) === old.at(-1 - tail)) tail++;
    const caret = text.length - tail - head > text.length / 2 ? 0 : text.length - tail;
    this.#field.value = text;
    this.#draw();
    this.#select(caret, caret);
  }

  /** The line that the caret is on, and its column from 0. */
  get caret() {
    const above = this.text.slice(0, this.#field.selectionStart).split('\n');
    return { number: above.length, line: this.#lines[above.length - 1] ?? '', column: above[above.length - 1].length };
  }

  /** @param {Finding[]} findings Those of the present text. */
  mark(findings) {
    this.#findings = findings;
    this.#draw();
  }

  /** Draws every line again, for when its tokens have changed. */
  recolour() {
    this.#drawn = [];
    this.#draw();
  }

  /** @param {{ line: number, column: number, length: number }} place */
  jump({ line, column, length }) {
    const start = this.#lines.slice(0, Math.max(0, line - 1)).reduce((sum, text) => sum + text.length + 1, Math.max(0, column - 1));
    this.#field.focus({ preventScroll: true });
    this.#select(start, start + length);
  }

  /** @param {Finding} finding */
  textAt({ line, column, length }) {
    return this.#lines[line - 1]?.slice(column - 1, column - 1 + length) ?? '';
  }

  /** @param {string} text Takes the place of the selection. */
  insert(text) {
    this.#field.setRangeText(text, this.#field.selectionStart, this.#field.selectionEnd, 'end');
    this.#changed('edit');
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #select(start, end) {
    this.#field.setSelectionRange(start, end);
    this.#reveal();
  }

  #reveal() {
    if (document.activeElement === this.#field) this.#numbers.children[this.caret.number - 1]?.scrollIntoView({ block: 'nearest' });
    else if (this.#field.selectionStart === 0) this.#numbers.parentElement?.scrollTo(0, 0);
  }

  /** @param {string} event */
  #changed(event) {
    // Marks on lines that have moved would point at the wrong text until the next check.
    const lines = this.text.split('\n');
    this.#findings = this.#findings.filter(({ line }) => lines[line - 1] === this.#lines[line - 1]);
    this.#draw();
    this.#reveal();
    this.dispatchEvent(new Event(event));
  }

  /** @param {KeyboardEvent} event After Escape, Tab leaves the field. */
  #press(event) {
    const { key, shiftKey } = event;
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
    if (isPlain && key === 'Enter') {
      const { line, column } = this.caret;
      event.preventDefault();
      this.insert(`\n${/^[ \t]*/.exec(line.slice(0, column))}${/^\s*(BasicGame|GameSpace)\b|(Set|Mapping|>)\s*$/.test(line.slice(0, column)) ? INDENT : ''}`);
    } else if (isPlain && key === 'Tab' && this.#trapsTab) {
      event.preventDefault();
      this.#indent(shiftKey);
    }
    if (key !== 'Shift') this.#trapsTab = key !== 'Escape';
  }

  /** @param {boolean} isOutward */
  #indent(isOutward) {
    const { selectionStart, selectionEnd } = this.#field;
    if (selectionStart === selectionEnd && !isOutward) return this.insert(INDENT.slice(this.caret.column % INDENT.length));
    const start = selectionStart - this.caret.column;
    const end = `${this.text}\n`.indexOf('\n', Math.max(selectionStart, selectionEnd - 1));
    const block = this.text.slice(start, end);
    const moved = isOutward ? block.replace(/^( {1,4}|\t)/gm, '') : block.replace(/^(?=.)/gm, INDENT);
    this.#field.setRangeText(moved, start, end, 'select');
    const caret = Math.max(start, selectionStart + moved.length - block.length);
    if (selectionStart === selectionEnd) this.#field.setSelectionRange(caret, caret);
    return this.#changed('edit');
  }

  #draw() {
    this.#lines = this.text.split('\n');
    for (const column of [this.#copy, this.#numbers]) {
      while (column.childElementCount > this.#lines.length) column.lastElementChild?.remove();
      for (let made = column.childElementCount; made < this.#lines.length; made++) column.append(make('div', {}, String(made + 1)));
    }
    const [copies, numbers] = [[...this.#copy.children], [...this.#numbers.children]];
    this.#drawn = this.#lines.map((line, index) => {
      const findings = this.#findings.filter((finding) => finding.line === index + 1);
      const source = findings.length ? `${line}\n${JSON.stringify(findings)}` : line;
      if (source === this.#drawn[index]) return source;
      const worst = findings.find(({ severity }) => severity === 'error') ?? findings[0];
      copies[index].replaceChildren(...this.#spans(line, findings), worst ? make('span', { className: 'remark' }, worst.message) : '');
      copies[index].className = numbers[index].className = worst ? `has-${worst.severity}` : '';
      return source;
    });
  }

  /**
   * The line in pieces, cut wherever a token or a mark starts or ends.
   * @param {string} line
   * @param {Finding[]} findings
   */
  #spans(line, findings) {
    const marks = findings.map(({ column, length, severity }) => ({ start: column - 1, end: column - 1 + length, style: `marks-${severity}` }));
    const ranges = [...this.#tokens(line), ...marks];
    const cuts = [...new Set([0, line.length, ...ranges.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
    return cuts.slice(1).map((end, index) => {
      const className = ranges.filter((range) => range.start < end && range.end >= end).map(({ style }) => style).join(' ');
      const text = line.slice(cuts[index], end);
      return className ? make('span', { className }, text) : text;
    });
  }
}
