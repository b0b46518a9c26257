import { strToU8, zipSync } from 'fflate';
import { baseName, normalize, stem } from '../project/paths.js';
import type { ModelFile } from '../project/project.js';

/** Milliseconds that a browser is given to start a download. */
const GRACE = 60_000;

export function saveFile(name: string, content: Blob): void {
  // With no known type, browsers leave the name's extension alone.
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: baseName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), GRACE);
}

/** Saves a description file. One with sub-models goes in a zip archive, laid out so that its paths hold. */
export function saveModel(files: readonly ModelFile[]): void {
  const [{ name, text }] = files;
  if (files.length === 1) return saveFile(name, new Blob([text]));
  const depth = Math.max(1, ...files.map((file) => file.name.split('../').length - 1));
  const folder = `${stem(name)}/`.repeat(depth);
  const archive = zipSync(
    Object.fromEntries(files.map((file) => [normalize(folder + file.name), strToU8(file.text)])),
    { level: 0 },
  );
  saveFile(`${stem(name)}.zip`, new Blob([archive as Uint8Array<ArrayBuffer>]));
}
