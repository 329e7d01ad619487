// Carries changes of a value into its JSON text, which keeps its comments, its layout and the spelling of its numbers.

/** @typedef {{ start: number, end: number, value: any, members?: Member[] }} Span A value, and where it is written. */
/** @typedef {{ key?: string, start: number, span: Span }} Member An item of a list, or a field from its name on. */
/** @typedef {{ lead: string, trail: string }} Piece What stands round a member. The trail has its comma. */

const COMMENT = String.raw`\/\/[^\n]*|\/\*[^]*?\*\/`;
const TOKENS = new RegExp(String.raw`${COMMENT}|"(?:[^"\\]|\\.)*"|[{}[\]]|[^\s{}[\],:"/]+`, 'g');
const GAP_PARTS = new RegExp(`${COMMENT}|[^]`, 'g');

/**
 * A value on one line.
 * @param {unknown} value
 * @returns {string}
 */
function inline(value) {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  return `{ ${Object.entries(value).map(([name, inner]) => `${JSON.stringify(name)}: ${inline(inner)}`).join(', ')} }`;
}

/**
 * A value with a line for each item, if it is a list of objects, and otherwise on one line.
 * @param {unknown} value
 * @param {string} indent Of the line on which it starts.
 */
export function spell(value, indent) {
  const isLong = Array.isArray(value) && value[0]?.constructor === Object;
  return isLong ? `[\n${value.map((item) => `${indent}  ${inline(item)}`).join(',\n')}\n${indent}]` : inline(value);
}

/**
 * @param {string} text Valid JSON, which may have comments and trailing commas.
 * @param {unknown} value
 */
export function rewrite(text, value) {
  const root = parse(text);
  return text.slice(0, root.start) + respell(text, root, value) + text.slice(root.end);
}

/** @param {string} text */
function parse(text) {
  const tokens = [...text.matchAll(TOKENS)].filter(([token]) => token[0] !== '/');
  let next = 0;

  /** @returns {Span} */
  function read() {
    const { 0: token, index: start } = tokens[next++];
    if (token !== '{' && token !== '[') return { start, end: start + token.length, value: JSON.parse(token) };
    /** @type {Member[]} */
    const members = [];
    while (!['}', ']'].includes(tokens[next][0])) {
      members.push({ start: tokens[next].index, key: token === '{' ? read().value : undefined, span: read() });
    }
    const value = token === '['
      ? members.map(({ span }) => span.value)
      : Object.fromEntries(members.map(({ key, span }) => [key, span.value]));
    return { start, end: tokens[next++].index + 1, value, members };
  }
  return read();
}

/**
 * @param {string} text
 * @param {Span} span
 * @param {any} value
 * @returns {string}
 */
function respell(text, span, value) {
  const { start, end, members } = span;
  if (JSON.stringify(span.value) === JSON.stringify(value)) return text.slice(start, end);
  const isList = Array.isArray(value);
  const isAlike = members && value && typeof value === 'object' && isList === Array.isArray(span.value);
  if (!isAlike || /^.\s*.$/.test(text.slice(start, end))) return spell(value, indentAt(text, start));

  const { pieces, closing } = cut(text, span, members);
  const keys = isList ? pairItems(span.value, value) : members.map(({ key = '' }) => key in value ? key : undefined);
  const kept = [];
  let remarks = '';
  for (const [index, { lead, trail }] of pieces.entries()) {
    const [{ start: from, span: inner }, key] = [members[index], keys[index]];

    // The lines above what is deleted may be about what follows it too, so they stay.
    if (key === undefined) remarks += lead.trimEnd();
    else {
      const body = text.slice(from, inner.start) + respell(text, inner, value[key]);
      kept.push({ lead: join([remarks, kept.length || remarks ? lead : opening(pieces[0], lead)]), body, trail });
      remarks = '';
    }
  }

  const lead = /\n[ \t]*$/.exec(pieces.at(-1)?.lead ?? '')?.[0] ?? ' ';
  const used = new Set(keys);
  for (const key of Object.keys(value).filter((each) => !used.has(each))) {
    const body = `${isList ? '' : `${JSON.stringify(key)}: `}${spell(value[key], lead.slice(1))}`;
    kept.push({ lead: kept.length || lead !== ' ' ? lead : '', body, trail: '' });
  }
  const endsInComma = partsOf(pieces.at(-1)?.trail ?? '').includes(',');
  const written = kept.flatMap((piece, index) =>
    [piece.lead, piece.body, withComma(piece.trail, endsInComma || index < kept.length - 1)]);
  return join([text[start], ...written, remarks, closing]);
}

/**
 * @param {string} text
 * @param {number} place
 */
function indentAt(text, place) {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', place) + 1, place))?.[0] ?? '';
}

/**
 * The lead of a piece that has become the first.
 * @param {Piece} first
 * @param {string} lead
 */
function opening(first, lead) {
  return lead.trim() ? lead : first.lead;
}

/**
 * Cuts a list or an object so that each member has the comments above it and the one after it on its line.
 * @param {string} text
 * @param {Span} span
 * @param {Member[]} members
 * @returns {{ pieces: Piece[], closing: string }}
 */
function cut(text, { start, end }, members) {
  let from = start + 1;
  const pieces = members.map((member, index) => {
    const gap = partsOf(text.slice(member.span.end, members[index + 1]?.start ?? end - 1));
    const afterComma = gap.indexOf(',') + 1;
    const trail = gap.slice(0, Math.max(afterComma, gap.indexOf('\n', afterComma))).join('');
    const piece = { lead: text.slice(from, member.start), trail };
    from = member.span.end + trail.length;
    return piece;
  });
  return { pieces, closing: text.slice(from, end) };
}

/**
 * For each old item, the index of the new one that it has become, if any. Items keep their order, and are added last.
 * @param {any[]} old
 * @param {any[]} items
 * @returns {(string | undefined)[]}
 */
function pairItems(old, items) {
  const texts = old.map((item) => JSON.stringify(item));
  /** @type {(string | undefined)[]} */
  const keys = old.map(() => undefined);
  let next = 0;
  for (const [index, item] of items.entries()) {
    if (next === old.length) break;
    const unchanged = typeof item === 'object' ? texts.indexOf(JSON.stringify(item), next) : -1;
    const deleted = Math.max(0, old.length - next - (items.length - index));
    const scores = unchanged < 0 ? old.slice(next, next + deleted + 1).map((other) => likeness(other, item)) : [];
    next = unchanged < 0 ? next + scores.indexOf(Math.max(...scores)) : unchanged;
    keys[next++] = String(index);
  }
  return keys;
}

/**
 * How many members two values share.
 * @param {any} one
 * @param {any} other
 */
function likeness(one, other) {
  return Object.keys(one ?? {}).filter((key) => JSON.stringify(one[key]) === JSON.stringify(other?.[key])).length;
}

/** @param {string} gap What stands between values, as whole comments and single characters. */
function partsOf(gap) {
  return /** @type {string[]} */ (gap.match(GAP_PARTS) ?? []);
}

/**
 * @param {string} trail
 * @param {boolean} isWanted
 */
function withComma(trail, isWanted) {
  const parts = partsOf(trail);
  if (!isWanted) return parts.filter((part) => part !== ',').join('');
  return parts.includes(',') ? trail : `,${trail}`;
}

/** @param {string[]} texts Joined so that no comment that runs to the end of its line swallows the next. */
function join(texts) {
  const endsInComment = (/** @type {string} */ text) => {
    const last = [...text.matchAll(TOKENS)].at(-1);
    return last?.[0].startsWith('//') && last.index + last[0].length === text.length;
  };
  return texts.filter(Boolean)
    .map((text, index, all) => (index && text[0] !== '\n' && endsInComment(all[index - 1]) ? `\n${text}` : text))
    .join('');
}
