import type { Model } from '../contract/model.js';
import { loadModel, type LoadOptions } from '../loading/load-model.js';
import { createRun, type RunOptions } from './create-run.js';
import { drawText } from './run.js';

/** Draws sequences from a model, or from the text of a description file, and returns them as strings. */
export function generate(model: Model | string, request: RunOptions & LoadOptions): string[] {
  if (typeof model === 'string') {
    model = loadModel(model, request);
    for (const warning of model.warnings) request.warn?.(warning);
  }
  const run = createRun(model, request);
  return Array.from({ length: run.count }, (_, index) => drawText(run, index));
}
