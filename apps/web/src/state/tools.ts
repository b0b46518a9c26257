import type { MotifSignificance } from '@genrgens/significance';
import { freshSeed } from '@genrgens/core';
import { signal } from '@preact/signals';
import { outputName, trainedName } from '../project/command-line.js';
import { stem } from '../project/paths.js';
import { createProject, type ModelFile } from '../project/project.js';
import { DEFAULT_SETTINGS, type Settings } from '../project/settings.js';
import type { Generated } from '../worker/protocol.js';
import { abandonJob, clearMessages, jobMessages, runJob, setback, tell } from './running.js';
import { saveFile } from './saving.js';
import {
  files,
  observedFile,
  openProject,
  project,
  settings,
  type Tool,
  tool,
  trainingFiles,
} from './workspace.js';

/** A result, with the files and the settings that gave it. These hold the seed that was used. */
export interface Finished<Result> {
  readonly result: Result;
  readonly files: readonly ModelFile[];
  readonly settings: Settings;
  readonly milliseconds: number;
}

export const generated = signal<Finished<Generated> | undefined>(undefined);
export const assessed = signal<(Finished<readonly MotifSignificance[]> & { observed: File }) | undefined>(
  undefined,
);
/** The seed that each tool last drew for itself, because none was typed. */
export const drawnSeeds = signal<Partial<Record<Tool, string>>>({});

/** Nine digits are few enough to copy into a notebook. */
const SEED_RANGE = 1e9;

function seededSettings(user: Tool): Settings {
  if (settings.value.seed.trim()) return settings.value;
  const seed = String(freshSeed() % SEED_RANGE);
  drawnSeeds.value = { ...drawnSeeds.value, [user]: seed };
  return { ...settings.value, seed };
}

export function clearResults(): void {
  abandonJob();
  clearMessages();
  generated.value = assessed.value = undefined;
  drawnSeeds.value = {};
}

export async function generate(): Promise<void> {
  const request = { files: files.value, settings: seededSettings('generate') };
  const start = performance.now();
  generated.value = undefined;
  const result = await runJob('generate', request);
  if (!result) return;
  generated.value = { ...request, result, milliseconds: performance.now() - start };
  if (request.settings.output.trim()) saveFile(outputName(request), result.file);
}

export async function saveParts({ files, settings }: Finished<Generated>): Promise<void> {
  const parts = await runJob('annotate', { files, settings });
  if (parts) saveFile(`${stem(outputName({ files, settings }))}.bed`, parts);
}

function refuse(message: string, hint: string): void {
  abandonJob();
  jobMessages.value = [{ severity: 'error', message, hint }];
  setback.value = 'failed';
}

export async function train(): Promise<void> {
  const sources = trainingFiles.value;
  if (sources.length === 0) return refuse('there is nothing to train on', 'Choose or drop a sequence file.');
  const used = settings.value;
  const result = await runJob('train', { sources, settings: used });
  if (!result) return;
  const { order, phases, pseudocount, alphabet, trainBothStrands, keepCase } = used;
  const training = { order, phases, pseudocount, alphabet, trainBothStrands, keepCase };
  const said = jobMessages.value;
  clearResults();
  const file = { name: trainedName(sources), text: result.text };
  openProject(createProject([file], { ...DEFAULT_SETTINGS, ...training, size: '1000' }));
  jobMessages.value = said;
  tell({ severity: 'info', message: result.summary });
  tool.value = 'generate';
}

export async function assess(): Promise<void> {
  const observed = observedFile.value;
  if (!observed) return refuse('there are no observed sequences', 'Choose or drop a sequence file.');
  const request = { files: project.value.files, settings: seededSettings('significance'), observed };
  const start = performance.now();
  assessed.value = undefined;
  const result = await runJob('significance', request);
  if (result) assessed.value = { ...request, result, milliseconds: performance.now() - start };
}

/** How one tool's job ended is not shown under the next. */
export function selectTool(selected: Tool): void {
  setback.value = undefined;
  tool.value = selected;
}

export function runTool(): void {
  void { generate, train, significance: assess }[tool.value]();
}
