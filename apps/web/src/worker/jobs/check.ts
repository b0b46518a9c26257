import { InputError } from '@genrgens/core';
import { LISTED_WARNINGS } from '../../limits.js';
import { errorMessage } from '../error-message.js';
import { load, loadValid } from '../load.js';
import type { Job, Message } from '../protocol.js';

export const check: Job<'check'> = (request) => {
  const { model, type, specs, missing } = load(request);
  const messages: Message[] =
    model instanceof InputError
      ? [errorMessage(model)]
      : model.warnings.slice(0, LISTED_WARNINGS).map((warning) => ({ ...warning, severity: 'warning' }));
  return { type, specs, messages, missing };
};

/** The slower half of a check: what `genrgens check` says. */
export const describe: Job<'describe'> = (request, { warn }) => {
  const { model, options } = loadValid(request);
  return model.describe?.({ options, warn }) ?? [];
};
