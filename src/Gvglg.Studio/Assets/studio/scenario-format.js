/** @import { Scenario } from './scenario-file.js' */
import { call } from './api.js';
import { format } from './scenario-file.js';
import { toast } from './toast.js';

/** @typedef {{ file: Scenario, map?: string }} ScenarioData A scenario, and the text of the map that it names. */

/** @type {ScenarioData} */
export const EMPTY = { file: { size: [40, 24], player: { start: [2, 12], goal: [38, 12], speed: 1 }, agents: [], obstacles: [] } };

/**
 * The text of the map that a scenario at some path would name.
 * @param {string} path
 * @param {string} map
 * @returns {Promise<string>}
 */
async function mapBeside(path, map) {
  const names = path.split('/').slice(0, -1);
  for (const name of map.split('/').filter((each) => each !== '.')) {
    if (name === '..' && names.length && names.at(-1) !== '..') names.pop();
    else names.push(name);
  }
  return (await call('files/open', { kind: 'map', path: names.join('/') })).text;
}

/**
 * A scenario without agents on a Moving AI map.
 * @param {{ name: string, text: string }} map
 * @returns {Promise<ScenarioData>}
 */
export function importMap({ name, text }) {
  return call('scenario/import', { name: name.replace(/^.*\//, ''), text });
}

/** @param {string[]} bundled The names of the bundled scenarios. */
export function scenarioFormat(bundled) {
  return {
    kind: /** @type {const} */ ('scenario'),

    /** @type {(text: string, name: string) => Promise<ScenarioData>} */
    async read(text, name) {
      let data = await call('scenario/read', { text, name });
      if (data.needsMap) {
        const map = await mapBeside(name, data.needsMap).catch(({ message }) => {
          throw new Error(`${name} needs its map in the studio's folder. ${message}`);
        });
        data = await call('scenario/read', { text, name, map });
      }
      if (text.replace(/"(?:[^"\\]|\\.)*"/g, '').includes('/')) toast(`${name} has comments, which saving will not keep.`);
      return data;
    },

    /** @type {(data: ScenarioData, path?: string) => Promise<string>} A file that would not find its map gets the map's walls as obstacles. */
    async write(data, path) {
      const { map } = data.file;
      const findsMap = !map || (path && await mapBeside(path, map).catch(() => undefined) === data.map);
      return findsMap ? format(data.file) : (await call('scenario/flatten', data)).text;
    },

    /** @returns {Promise<{ name: string, load(): Promise<ScenarioData> }[]>} */
    samples: async () => [...bundled.map((name) => ({ name, load: () => call('scenario/sample', { name }) })), { name: 'empty', load: async () => EMPTY }],
  };
}
