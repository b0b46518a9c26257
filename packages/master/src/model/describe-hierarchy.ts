import { type Context, type Fact, InputError, locate, type Model, Random, type Warn } from '@genrgens/core';
import { createPool } from '../sampling/create-sampler.js';
import { inSubModel } from '../sampling/in-sub-model.js';
import { partSize, preparePart } from '../sampling/part-size.js';
import type { Hierarchy, SubModel } from './hierarchy.js';

export function describeHierarchy(hierarchy: Hierarchy, context: Context): Fact[] {
  const { main, rules, ruleOf, variables } = hierarchy;
  checkFiles(hierarchy, context, new Set());
  const kept = new Set(main.model.printed.filter((text, code) => text && !ruleOf[code]));
  return [
    { label: 'main model', value: fileOf(main) },
    ...rules.map((rule) => {
      const { source, start, end } = rule.size.span;
      const size = source.text.slice(start, end).replace(/\s+/g, ' ');
      return { label: `part ${rule.symbol}`, value: `${fileOf(rule)}, size ${size}` };
    }),
    ...(kept.size > 0 ? [{ label: 'not expanded', value: [...kept].join(' ') }] : []),
    ...(variables.length > 0 ? [{ label: 'variables', value: variables.join(' ') }] : []),
  ];
}

function fileOf({ model }: SubModel): string {
  return `${model.description.source.name} (${model.plugin.types[0]})`;
}

/** Gives the warnings that checking each file under a master would give, once for each file. */
function checkFiles(hierarchy: Hierarchy, context: Context, checked: Set<Model>): void {
  for (const { model, origin, nested } of [hierarchy.main, ...hierarchy.rules]) {
    if (checked.has(model)) continue;
    checked.add(model);
    const warn: Warn = (warning) =>
      context.warn({ ...warning, trail: [...(warning.trail ?? []), locate(origin)] });
    try {
      if (nested) checkFiles(nested, { ...context, warn }, checked);
      else model.describe?.({ ...context, warn });
    } catch (error) {
      throw inSubModel(error, origin);
    }
  }
  checkConstantSizes(hierarchy, context);
}

/** A size that cannot be drawn fails a run only when its symbol comes up, so here it is a warning. */
function checkConstantSizes({ rules }: Hierarchy, context: Context): void {
  const pool = createPool(context);
  const scope = { random: new Random(0), variables: [], length: 0 };
  for (const rule of rules.filter(({ size }) => size.constant)) {
    try {
      const size = partSize(rule, rule.size.evaluate(scope), 0, pool, undefined);
      preparePart(rule, pool.take(rule, undefined), size);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.warn(error.diagnostic);
    }
    pool.reclaim();
  }
}
