import { adoptFiles, groupFiles } from '../project/gather-files.js';
import { type Example, exampleProject } from '../project/gallery.js';
import { createProject, type ModelFile, type Project, sameFiles } from '../project/project.js';
import { DEFAULT_SETTINGS } from '../project/settings.js';
import { entries, recall } from './keeping.js';
import { runJob, tell } from './running.js';
import type { Entry } from './storage.js';
import { clearResults, generate } from './tools.js';
import {
  files,
  observedFile,
  openProject,
  project,
  setFiles,
  showFile,
  tool,
  trainingFiles,
} from './workspace.js';

/** What a new file starts as. */
const STARTER = `TYPE = MARKOV
ORDER = 0
SYMBOLS = LETTERS
FREQUENCIES =
  A 25  C 25  G 25  T 25
`;

function switchTo(opened: Project): void {
  clearResults();
  openProject(opened);
  if (tool.value === 'train') tool.value = 'generate';
}

export function newModel(): void {
  const taken = new Set(entries.value.map(({ name }) => name));
  let name = 'model.ggd';
  for (let copy = 2; taken.has(name); copy++) name = `model-${copy}.ggd`;
  switchTo(createProject([{ name, text: STARTER }], DEFAULT_SETTINGS));
}

/** Starts a sub-model of the open model. */
export function addFile(name: string): void {
  if (!files.value.some((file) => file.name === name)) setFiles([...files.value, { name, text: STARTER }]);
  showFile(name);
}

export function openExample(example: Example): void {
  switchTo(exampleProject(example));
  if (tool.value === 'generate') void generate();
}

export async function reopen(entry: Entry): Promise<void> {
  if (entry.id === project.value.id) return;
  const found = await recall(entry);
  if (found) switchTo(found);
  else tell({ severity: 'error', message: `${entry.name} is no longer in this browser's storage` });
}

/** The stored project that has these very files, or else a new one, with the settings of its last namesake. */
async function projectOf(group: readonly ModelFile[]): Promise<Project> {
  const namesakes = entries.value.filter(({ name, example }) => name === group[0].name && !example);
  for (const entry of namesakes) {
    const found = await recall(entry);
    if (found && sameFiles(found.files, group)) return found;
  }
  return createProject(group, { ...DEFAULT_SETTINGS, ...namesakes[0]?.settings });
}

/**
 * Takes the files that the user chose or dropped. Sequences go to training, or to significance if that is in view.
 * Sub-models that the open model lacks join it, and other description files open as models of their own.
 */
export async function openFiles(chosen: readonly File[]): Promise<void> {
  const opened = chosen.length > 0 && (await runJob('open', chosen));
  if (!opened) return;
  const adopted = adoptFiles(files.value, opened.descriptions);
  if (adopted.left.length === 0 && opened.descriptions.length > 0) setFiles(adopted.files);
  else for (const group of groupFiles(opened.descriptions).reverse()) switchTo(await projectOf(group));

  const sequences = opened.sequenceFiles.map((index) => chosen[index]);
  if (sequences.length === 1 && tool.value === 'significance') observedFile.value = sequences[0];
  else if (sequences.length > 0) [trainingFiles.value, tool.value] = [sequences, 'train'];
}

/** Adds the files that the open model names and lacks, and stays on it. */
export async function addSubModels(chosen: readonly File[]): Promise<void> {
  const opened = await runJob('open', chosen);
  if (!opened) return;
  const adopted = adoptFiles(files.value, opened.descriptions);
  if (adopted.left.length < opened.descriptions.length) setFiles(adopted.files);
  else tell({ severity: 'warning', message: 'no file that was chosen has the name of a missing sub-model' });
}
