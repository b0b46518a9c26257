import { effect, signal } from '@preact/signals';
import { EDITED_CHARACTERS } from '../limits.js';
import type { Project } from '../project/project.js';
import { deleteProject, type Entry, entryOf, readEntries, readProject, writeProject } from './storage.js';
import { project } from './workspace.js';

/** The stored projects, the last used first. Among them is at most one untouched example: the open one. */
export const entries = signal<readonly Entry[]>([]);
export const keeping = signal<'kept' | 'pending' | 'failed'>('kept');

/** A large text is stored after this many milliseconds without a change. A small one is stored at once. */
const LARGE_TEXT_DELAY = 700;

/** What was last handed to the store. */
let stored: Project | undefined;
let waiting: { project: Project; timer: ReturnType<typeof setTimeout> } | undefined;
/** Projects that the browser refused to store stay here, so that they can still be reopened. */
const unstored = new Map<string, Project>();
let writes = 0;

async function store(kept: Project): Promise<void> {
  const entry = entryOf(kept);
  const others = entries.peek().filter(({ id }) => id !== kept.id);
  entries.value = [entry, ...others.filter(({ example }) => !example)];
  const filesChanged = stored?.id !== kept.id || stored.files !== kept.files || unstored.has(kept.id);
  stored = kept;
  unstored.set(kept.id, kept);
  writes++;
  try {
    const examples = others.filter(({ example }) => example);
    await Promise.all([
      writeProject(entry, kept.files, filesChanged),
      ...examples.map(({ id }) => dropExample(id)),
    ]);
    if (unstored.get(kept.id) === kept) unstored.delete(kept.id);
  } catch {
    // It stays in `unstored`, which the status line reports.
  }
  if (--writes === 0 && !waiting) keeping.value = unstored.size > 0 ? 'failed' : 'kept';
}

/** Another tab may have edited the example since this one listed it. */
async function dropExample(id: string): Promise<void> {
  unstored.delete(id);
  if ((await readEntries()).some((entry) => entry.id === id && entry.example)) await deleteProject(id);
}

function keep(changed: Project): void {
  const earlier = waiting;
  waiting = undefined;
  clearTimeout(earlier?.timer);
  if (earlier && earlier.project.id !== changed.id) void store(earlier.project);
  keeping.value = 'pending';
  const large = changed.files.some(({ text }) => text.length > EDITED_CHARACTERS);
  if (!large || stored?.id !== changed.id) return void store(changed);
  const timer = setTimeout(() => {
    waiting = undefined;
    void store(changed);
  }, LARGE_TEXT_DELAY);
  waiting = { project: changed, timer };
}

/** Lists the stored projects, and returns the last used. */
export async function restore(): Promise<Project | undefined> {
  try {
    entries.value = await readEntries();
    return (stored = entries.value[0] && (await readProject(entries.value[0])));
  } catch {
    return undefined;
  }
}

/** From now on, stores the open project whenever it changes. */
export function startKeeping(): void {
  effect(() => keep(project.value));
  addEventListener('beforeunload', (event) => {
    if (keeping.value !== 'kept' && !project.value.example) event.preventDefault();
  });
}

export async function recall(entry: Entry): Promise<Project | undefined> {
  return unstored.get(entry.id) ?? readProject(entry);
}

/** Removes a project that is not the open one. */
export async function forget(id: string): Promise<void> {
  entries.value = entries.value.filter((entry) => entry.id !== id);
  unstored.delete(id);
  await deleteProject(id);
}
