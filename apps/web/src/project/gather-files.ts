import { baseName, candidatePaths } from './paths.js';
import type { ModelFile } from './project.js';

/** Files that name others are short. Count tables are not worth searching. */
const SEARCHED_CHARACTERS = 200_000;

/** The words of a file that could be paths. This needs no parser, so it also serves a file with a mistake in it. */
function possiblePaths({ text }: ModelFile): Set<string> {
  const words = text.slice(0, SEARCHED_CHARACTERS).matchAll(/["“]([^"”\r\n]*)["”]|(?<!\S)#.*|([^\s"=;:]+)/g);
  return new Set(Array.from(words, ([, quoted, bare]) => quoted ?? bare ?? ''));
}

/**
 * `files`, followed by every file that they name and `find` has. `find` is given the path from the folder of the
 * first file, which becomes the name of what it finds.
 */
export function gatherFiles(
  files: readonly ModelFile[],
  find: (path: string) => string | undefined,
): ModelFile[] {
  const gathered = [...files];
  for (const file of gathered) {
    for (const word of possiblePaths(file)) {
      const paths = candidatePaths(word, file.name);
      if (gathered.some(({ name }) => paths.includes(name))) continue;
      for (const name of paths.reverse()) {
        const text = find(name);
        if (text === undefined) continue;
        gathered.push({ name, text });
        break;
      }
    }
  }
  return gathered;
}

/**
 * Adds to `files` those of `loose` that they name. A browser gives a file's name without its folder, so each takes
 * the first path that ends in its name. Returns the files and the loose ones left over.
 */
export function adoptFiles(
  files: readonly ModelFile[],
  loose: readonly ModelFile[],
): { files: ModelFile[]; left: ModelFile[] } {
  const left = [...loose];
  const adopted = gatherFiles(files, (path) => {
    const index = left.findIndex(({ name }) => name === baseName(path));
    return index < 0 ? undefined : left.splice(index, 1)[0].text;
  });
  return { files: adopted, left };
}

/** Sorts files that were opened together into models, each with its sub-models, the one with the most first. */
export function groupFiles(loose: readonly ModelFile[]): ModelFile[][] {
  const trials = loose
    .map((root) => ({
      root,
      ...adoptFiles(
        [root],
        loose.filter((file) => file !== root),
      ),
    }))
    .sort((one, other) => other.files.length - one.files.length);
  let unplaced = loose;
  const groups: ModelFile[][] = [];
  for (const { root, files, left } of trials) {
    if (!unplaced.includes(root)) continue;
    groups.push(files);
    unplaced = unplaced.filter((file) => left.includes(file));
  }
  return groups;
}
