/** @import { Format } from './files.js' */
/** @import { Source, Work } from './work.js' */
import { make } from '../dom.js';
import { call } from './api.js';
import { findFile } from './file-dialog.js';
import { warn, withdraw } from './notices.js';
import { Outage } from './server-watch.js';
import { toast } from './toast.js';
import { requireSettled } from './unfinished.js';
import { ask } from './widgets.js';

// Save and Download write the same bytes. The screen's format carries the edits into the text of the file that was
// opened, and the server carries that text into the file's bytes, so whatever was not edited stays as it was.

/**
 * Hands a file to the browser's own disk.
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  make('a', { download: name, href }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

/**
 * @template T
 * @param {Work<T>} work
 * @param {Format<T>} format
 */
export async function downloadWork(work, format) {
  requireSettled('Not downloaded');
  const { name, value } = work;
  const source = await sourceOf(work, format);
  const text = await format.write(value, source?.text);
  download(name, source?.bytes ? await encoded(name, text, source.bytes) : text);
  await format.written?.(value, undefined);
}

/**
 * Writes the work into the studio's folder.
 * @template T
 * @param {Work<T>} work
 * @param {Format<T>} format
 * @param {string} path
 * @returns {Promise<boolean>} False if the user would rather not.
 */
export async function saveWork(work, format, path) {
  const { kind } = format;
  const { id, name, version } = work.origin;
  const own = path === name ? version : undefined;
  let replaces = (await findFile(kind, path))?.version;
  if (replaces && replaces !== own && !await mayReplace(path, own)) return false;
  await format.prepare?.(path);
  const source = await sourceOf(work, format);
  if (work.origin.id !== id) throw new Error(`Another ${kind} was opened meanwhile.`);

  const { value } = work;
  const file = { kind, path, text: await format.write(value, source?.text), original: source?.bytes ?? '' };
  for (;;) {
    const outcome = await call('files/save', { ...file, replaces });
    replaces = outcome.version;
    if (outcome.isSaved) {
      work.saved({ id, value }, path, outcome.version);
      if (outcome.isRecoded) warnOfRecoding(path);
      break;
    }
    if (!await mayReplace(path, own)) return false;
  }
  withdraw('save');
  await format.written?.(value, path);
  toast(`Saved ${path}`);
  return true;
}

/**
 * @template T
 * @param {Work<T>} work
 * @param {Format<T>} format
 * @returns {Promise<Source | undefined>}
 */
async function sourceOf({ source, origin }, { kind }) {
  return origin.lacksSource && origin.version ? findFile(kind, origin.name).catch(() => undefined) : source;
}

/**
 * @param {string} path
 * @param {string | undefined} own The version that was opened, if it is the work's own file.
 */
function mayReplace(path, own) {
  const [title, text] = own
    ? ['The file has changed', `${path} has changed on disk since you opened it. Replacing it loses those changes.`]
    : ['The file exists', `There is a ${path} already. Replacing it loses what it holds.`];
  return ask(title, text, 'Replace it');
}

/**
 * Without the server the text will do, since a download may be the only way left to keep it.
 * @param {string} name
 * @param {string} text
 * @param {string} original
 * @returns {Promise<BlobPart>}
 */
async function encoded(name, text, original) {
  try {
    const { bytes, isRecoded } = await call('files/encode', { text, original });
    if (isRecoded) warnOfRecoding(name);
    return Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
  } catch (error) {
    if (!(error instanceof Outage)) throw error;
    warn('encoding', `${name} was downloaded without the server, so as UTF-8 with plain line ends.`);
    return text;
  }
}

/** @param {string} name */
function warnOfRecoding(name) {
  warn('encoding', `${name} was written as UTF-8, since the encoding that it had cannot hold its text.`);
}
