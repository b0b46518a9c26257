import {
  cite,
  type Constraint,
  type Context,
  InputError,
  type Model,
  OptionError,
  type Sampler,
} from '@genrgens/core';
import { conjoin, motifConstraint } from './motif-constraint.js';
import { readMotifs } from './read-motifs.js';
import { rejectionSampler } from './rejection-sampler.js';

/**
 * Motifs match printed symbols, after aliases. Over nucleotides they take IUPAC codes and either case, with U as
 * T. Blanks separate symbols of several letters.
 */
export interface MotifConstraints {
  /** Motifs that no sequence may hold. */
  readonly avoid?: readonly string[] | undefined;
  /** Motifs that every sequence must hold, each at least once. */
  readonly require?: readonly string[] | undefined;
  /** A motif's reverse complement counts as the motif. */
  readonly bothStrands?: boolean | undefined;
}

const MOST_CITED = 4;

/**
 * The model whose law is that of `model`, given that a sequence meets the constraints. A model type that cannot be
 * conditioned is drawn from until a sequence does, and a draw throws if too many fail.
 */
export function constrain(model: Model, constraints: MotifConstraints): Model {
  const { avoid = [], require = [], bothStrands = false } = constraints;
  if (avoid.length + require.length === 0) {
    if (bothStrands) throw new OptionError('--both-strands needs a motif to --avoid or to --require');
    return model;
  }
  const wish = describe(avoid, require, bothStrands);
  const satisfiable = (found: Constraint | undefined): Constraint => {
    if (found) return found;
    throw new InputError({
      code: 'no-word',
      message: `no sequence of this model's symbols ${wish}`,
      hint: 'Look for a required motif that holds an avoided one.',
    });
  };
  const constraint = satisfiable(
    motifConstraint(readMotifs(model, [...avoid, ...require], bothStrands), avoid.length),
  );

  const { plugin, description, symbols, printed, spacing, annotates, warnings } = model;
  const same = {
    plugin,
    description,
    symbols,
    printed,
    spacing,
    annotates,
    warnings,
    describe: model.describe,
  };
  if (!model.conditioned) {
    const giveUp = (size: number, draws: number): InputError =>
      new InputError({
        message: `none of ${draws} draws of size ${size} ${wish}, and that is the limit of rejection`,
        hint: `A ${plugin.types[0]} model meets constraints only by rejection. Loosen them, or change the size.`,
      });
    return Object.freeze<Model>({
      ...same,
      sampler: (context) => rejectionSampler(model.sampler(context), constraint, giveUp),
    });
  }
  const conditioned = (whole: Constraint, context: Partial<Context> | undefined): Sampler =>
    blamingMotifs(model.conditioned!(whole, context), wish);
  return Object.freeze<Model>({
    ...same,
    sampler: (context) => conditioned(constraint, context),
    conditioned: (other, context) =>
      conditioned(satisfiable(conjoin(constraint, other, symbols.length)), context),
  });
}

function describe(avoid: readonly string[], require: readonly string[], bothStrands: boolean): string {
  const list = (verb: string, motifs: readonly string[], strands: string): string[] => {
    const cited = motifs.length > MOST_CITED ? `all ${motifs.length} motifs` : motifs.map(cite).join(', ');
    return motifs.length > 0 ? [`${verb} ${cited}${bothStrands ? strands : ''}`] : [];
  };
  return [...list('avoids', avoid, ' on both strands'), ...list('holds', require, ' on either strand')].join(
    ' and ',
  );
}

/** A model knows a constraint only as an automaton, so its error for a size with no word cannot name the motifs. */
function blamingMotifs(sampler: Sampler, wish: string): Sampler {
  return {
    ignoresSize: sampler.ignoresSize,
    prepare(size) {
      try {
        sampler.prepare(size);
      } catch (error) {
        if (!(error instanceof InputError) || error.diagnostic.code !== 'no-word') throw error;
        const { code, message, hint = 'Loosen the constraints.' } = error.diagnostic;
        throw new InputError({ code, message: `${message} that ${wish}`, hint });
      }
    },
    draw: sampler.draw.bind(sampler),
    unfold: sampler.unfold?.bind(sampler),
  };
}
