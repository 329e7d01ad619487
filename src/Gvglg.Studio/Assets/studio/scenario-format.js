/** @import { TextFile } from './file-dialog.js' */
/** @import { Format } from './files.js' */
/** @import { Scenario } from './scenario-file.js' */
/** @import { Work } from './work.js' */
import { call } from './api.js';
import { chooseFile, findFile } from './file-dialog.js';
import { rewrite } from './json-text.js';
import { warn } from './notices.js';
import { download } from './saving.js';
import { format, isDrawable } from './scenario-file.js';
import { Outage } from './server-watch.js';
import { ask } from './widgets.js';

/** @typedef {{ file: Scenario, map?: string }} ScenarioData A scenario, and the text of the map that it names. */

const MOST_MAP_NAMES = 20;

/** @type {ScenarioData} */
export const EMPTY = {
  file: { size: [40, 24], player: { start: [2, 12], goal: [38, 12], speed: 1 }, agents: [], obstacles: [] },
};

/**
 * A scenario without agents on a Moving AI map.
 * @param {{ name: string, text: string }} map
 * @returns {Promise<ScenarioData>}
 */
export function importMap({ name, text }) {
  return call('scenario/import', { name: withoutFolder(name), text });
}

/**
 * @param {Work<ScenarioData>} work
 * @param {string[]} bundled The names of the bundled scenarios.
 * @returns {Format<ScenarioData>}
 */
export function scenarioFormat(work, bundled) {
  const empty = { name: 'empty', load: () => EMPTY };
  const samples = bundled.map((name) => ({ name, load: () => call('scenario/sample', { name }) }));
  return {
    kind: 'scenario',
    read,
    write: ({ file }, original) => (original === undefined ? format(file) : rewrite(original, file)),
    blank: () => ({ ...empty, name: 'scenario' }),
    samples: async () => [...samples, empty],
    prepare: (path) => placeMap(work, path),
    written: (data, path) => path || offerMap(data),
  };
}

/** @param {string} path */
function withoutFolder(path) {
  return path.replace(/^.*[/\\]/, '');
}

/**
 * The path of the map that a scenario at some path names.
 * @param {string} path
 * @param {string} map
 */
function mapPath(path, map) {
  const names = path.split('/').slice(0, -1);
  for (const name of map.split('/').filter((each) => each !== '.')) {
    if (name === '..' && names.length && names.at(-1) !== '..') names.pop();
    else names.push(name);
  }
  return names.join('/');
}

/**
 * @param {TextFile} scenario
 * @returns {Promise<ScenarioData>}
 */
async function read({ text, name }) {
  const asked = { text, name, takesFaults: true };
  let answer = await call('scenario/read', asked);
  if (answer.needsMap) answer = await call('scenario/read', { ...asked, map: await findMap(name, answer.needsMap) });
  const { file, map, fault } = answer;
  if (fault && !isDrawable(file)) throw new Error(fault);
  return { file, map };
}

/**
 * @param {string} path
 * @param {string} map
 */
async function findMap(path, map) {
  const problem = `${path} needs its map, ${map}, which is not beside it in the studio's folder.`;
  const found = await findFile('map', mapPath(path, map))
    ?? (await ask('Where is the map?', problem, 'Choose the map…') ? await chooseFile('map') : undefined);
  if (!found) throw new Error(problem);
  return found.text;
}

/**
 * Sees to it that the scenario finds its map from where it is saved, by a copy beside it if need be.
 * @param {Work<ScenarioData>} work
 * @param {string} path
 */
async function placeMap(work, path) {
  const { file: { map: name }, map: text } = work.value;
  if (!name || (await findFile('map', mapPath(path, name)))?.text === text) return;
  const stem = withoutFolder(path).replace(/\.json$/i, '');
  const numbered = Array.from({ length: MOST_MAP_NAMES }, (_, index) => `${stem}-${index + 1}.map`);
  for (const copy of [withoutFolder(name), ...numbered]) {
    const place = mapPath(path, copy);
    const isThere = (await findFile('map', place))?.text === text;
    if (!isThere && !await writeMap(place, text, copy !== numbered.at(-1))) continue;
    work.set({ ...work.value, file: { ...work.value.file, map: copy } });
    warn('map', `The walls of ${path} are in ${place}${isThere ? '' : ', a copy of the map that was saved with it'}.`);
    return;
  }
  throw new Error(`No name is free for a copy of ${name}.`);
}

/**
 * @param {string} path
 * @param {string | undefined} text
 * @param {boolean} hasAlternative Whether another name can be tried if this one is refused.
 * @returns {Promise<boolean>} False if the name is taken.
 */
function writeMap(path, text, hasAlternative) {
  return call('files/save', { kind: 'map', path, text }).then(({ isSaved }) => isSaved, (error) => {
    if (error instanceof Outage || !hasAlternative) throw error;
    return false;
  });
}

/** @param {ScenarioData} data A scenario that has been downloaded. */
function offerMap({ file: { map: name }, map }) {
  if (!name || !map) return;
  const remedy = { label: 'Download the map', run: () => download(withoutFolder(name), map) };
  warn('map', `The scenario's walls are in ${name}, which must go with it.`, { remedy });
}
