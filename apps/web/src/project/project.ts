import type { Settings } from './settings.js';

export interface ModelFile {
  /** Its path from the folder of the project's first file. */
  readonly name: string;
  readonly text: string;
}

/** A description file with the sub-models that it names, and the settings last used with it. */
export interface Project {
  readonly id: string;
  /** The first is the model that generates. */
  readonly files: readonly ModelFile[];
  readonly settings: Settings;
  /** The example that this is, until its text is edited. */
  readonly example?: string | undefined;
}

export function createProject(files: readonly ModelFile[], settings: Settings): Project {
  // `crypto.randomUUID` is missing on a host with no TLS.
  return { id: crypto.getRandomValues(new Uint32Array(3)).join('-'), files, settings };
}

export function sameFiles(some: readonly ModelFile[], others: readonly ModelFile[]): boolean {
  return (
    some.length === others.length &&
    some.every(({ name, text }, index) => name === others[index].name && text === others[index].text)
  );
}
