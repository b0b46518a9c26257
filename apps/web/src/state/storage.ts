import { createStore, delMany, get, getMany, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import type { ModelFile, Project } from '../project/project.js';
import { DEFAULT_SETTINGS, type Settings } from '../project/settings.js';

/**
 * A project is two IndexedDB records, `entry:ID` and `files:ID`, so that listing projects or changing a setting
 * never touches a large text. Every later release must read this version, and leaves alone those it does not know.
 */
const VERSION = 1;

/** What the list of stored projects knows of each. */
export interface Entry {
  readonly version: number;
  readonly id: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly usedAt: number;
  /** A setting that is missing has its default. */
  readonly settings: Partial<Settings>;
  readonly example?: string | undefined;
}

const store: UseStore = createStore('genrgens', 'work');

export function entryOf({ id, files, settings, example }: Project): Entry {
  return { version: VERSION, id, name: files[0].name, usedAt: Date.now(), settings, example };
}

/** The stored projects, the last used first. */
export async function readEntries(): Promise<Entry[]> {
  const names = (await keys<string>(store)).filter((key) => key.startsWith('entry:'));
  const entries = await getMany<Entry | undefined>(names, store);
  return entries
    .filter((entry): entry is Entry => entry?.version === VERSION)
    .sort((one, other) => other.usedAt - one.usedAt);
}

export async function readProject({ id, settings, example }: Entry): Promise<Project | undefined> {
  const files = await get<ModelFile[]>(`files:${id}`, store);
  return files && { id, files, example, settings: { ...DEFAULT_SETTINGS, ...settings } };
}

/** Stores an entry, and its files unless they are known to be stored already. */
export function writeProject(
  entry: Entry,
  files: readonly ModelFile[],
  filesChanged: boolean,
): Promise<void> {
  return store('readwrite', (records) => {
    const key = `files:${entry.id}`;
    records.put(entry, `entry:${entry.id}`);
    if (filesChanged) {
      records.put(files, key);
      // Without this, a reload in the next moment would abort the transaction.
      records.transaction.commit();
    } else {
      // Another tab may have removed the project.
      const found = records.count(key);
      found.onsuccess = () => found.result > 0 || records.put(files, key);
    }
    return promisifyRequest(records.transaction);
  });
}

export function deleteProject(id: string): Promise<void> {
  return delMany([`entry:${id}`, `files:${id}`], store);
}
