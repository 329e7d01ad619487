// Enough of VGDL to colour a line and to explain a word. Whether it is right is for the server to say.

/**
 * The records of Studio/Games/Vocabulary.cs.
 * @typedef {{ name: string, description: string, default?: string, isCommon: boolean }} Parameter
 * @typedef {{ name: string, description: string, parameters: Parameter[] }} Word
 * @typedef {{ start: number, end: number, style: string }} Token
 */

const HEADINGS = ['SpriteSet', 'LevelMapping', 'InteractionSet', 'TerminationSet', 'ParameterSet'];

export class Vgdl {
  #words;

  /** @param {Word[]} words */
  constructor(words) {
    this.#words = new Map(words.map((word) => [word.name, word]));
  }

  /**
   * @param {string} line
   * @returns {Token[]}
   */
  tokens(line) {
    const arrow = line.indexOf('>');
    return [...line.matchAll(/#.*|[>=]|[^\s#>=]+/g)].map(({ 0: text, index: start }) => {
      const end = start + text.length;
      const style = text[0] === '#' ? 'comment'
        : text === '>' || text === '=' ? 'sign'
        : line[start - 1] === '=' ? 'value'
        : line[end] === '=' ? 'key'
        : end <= arrow ? 'subject'
        : HEADINGS.includes(text) ? 'section'
        : this.#words.has(text) ? 'word' : '';
      return { start, end, style };
    });
  }

  /**
   * A sentence on the parameter at a column, or else on the line's class, effect or termination.
   * @param {string} line
   * @param {number} column From 0.
   */
  explain(line, column) {
    const tokens = this.tokens(line).map((token) => ({ ...token, text: line.slice(token.start, token.end) }));
    const word = this.#words.get(tokens.find((token) => token.style === 'word')?.text ?? '');
    if (!word) return '';
    const key = tokens.filter((token) => token.style === 'key' && token.start <= column && !/\s/.test(line.slice(token.start, column))).pop();
    const parameter = word.parameters.find(({ name }) => name === key?.text);
    const own = word.parameters.filter(({ isCommon }) => !isCommon).map(({ name }) => name);
    const sentence = parameter
      ? `${parameter.name}: ${parameter.description}${parameter.default ? ` The default is ${parameter.default}.` : ''}`
      : `${word.name}: ${word.description}${own.length ? ` It takes ${own.join(', ')}.` : ''}`;
    return sentence.replaceAll('`', '');
  }
}
