import { cite, InputError } from '@genrgens/core';
import { LONGEST_SEQUENCE } from '../limits.js';
import type { Rule } from '../model/hierarchy.js';
import { inSubModel } from './in-sub-model.js';
import type { Lease, SamplerPool } from './sampler-pool.js';

function failure({ symbol, model }: Rule, size: number): string {
  return `cannot expand ${cite(symbol)} from ${model.description.source.name} at size ${size}: `;
}

/** The size that a rule's `value` stands for. `position` symbols come before the part. */
export function partSize(
  rule: Rule,
  value: number,
  position: number,
  pool: SamplerPool,
  holder: Lease | undefined,
): number {
  const { span } = rule.size;
  if (!Number.isFinite(value)) {
    throw InputError.at(
      span,
      `${failure(rule, value)}the size is not a finite number`,
      'Look for a division by 0 or a logarithm of 0 or less. Variables are 0 until they are set.',
    );
  }
  const size = Math.round(value);
  if (position + size > LONGEST_SEQUENCE) {
    throw InputError.at(
      span,
      `${failure(rule, size)}the sequence would pass the limit of ${LONGEST_SEQUENCE.toExponential()} symbols`,
    );
  }
  if (size < 0) {
    pool.warnOnce('a size is negative, and counts as 0', span, 'Write max(0, …) if that is meant.', holder);
  }
  return Math.max(size, 0);
}

/** Prepares a part's sampler, and returns the size to ask of it. */
export function preparePart(rule: Rule, { sampler }: Lease, size: number): number {
  const asked = sampler.ignoresSize ? 0 : size;
  try {
    sampler.prepare(asked);
  } catch (error) {
    throw inSubModel(error, rule.origin, failure(rule, size));
  }
  return asked;
}
