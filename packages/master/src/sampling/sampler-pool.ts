import {
  type Context,
  type Diagnostic,
  InputError,
  locate,
  type Model,
  type Sampler,
  type Span,
} from '@genrgens/core';
import { MOST_OPEN_DRAWS } from '../limits.js';
import type { Hierarchy, SubModel } from '../model/hierarchy.js';
import { inSubModel } from './in-sub-model.js';

/** The use of a sub-model's sampler for one draw. */
export interface Lease {
  sampler: Sampler;
  open: boolean;
  /** Where the sub-model is named, and the lease of the master that names it, unless that is the outermost. */
  origin: Span;
  holder: Lease | undefined;
  /** How many draws like this one the masters above it multiply to. */
  copies: number;
}

/**
 * One sampler for each file. A sampler has one draw under way at a time, so a file gets another only while it is
 * asked for a part in the middle of a long main sequence that it is giving.
 */
export class SamplerPool {
  readonly #context: Context;
  readonly #nest: (hierarchy: Hierarchy, lease: Lease) => Sampler;
  readonly #leases = new Map<Model, Lease[]>();
  readonly #warned = new Set<string>();
  #open = 0;

  /** `nest` makes the sampler of a nested master, which draws from this pool too. */
  constructor(context: Context, nest: (hierarchy: Hierarchy, lease: Lease) => Sampler) {
    this.#context = context;
    this.#nest = nest;
  }

  take(sub: SubModel, holder: Lease | undefined, copies = 1): Lease {
    const lease = this.#leases.get(sub.model)?.find(isFree) ?? this.#create(sub, holder);
    lease.open = true;
    lease.origin = sub.origin;
    lease.holder = holder;
    lease.copies = copies;
    this.#open++;
    return lease;
  }

  release(lease: Lease): void {
    lease.open = false;
    this.#open--;
  }

  /** Takes back the leases of a draw that failed, or that its caller left unfinished. */
  reclaim(): void {
    if (this.#open === 0) return;
    for (const leases of this.#leases.values()) for (const lease of leases) lease.open = false;
    this.#open = 0;
  }

  /** Passes on a warning about the file of `lease`, with the chain of files that led to it. */
  warn(warning: Diagnostic, lease: Lease | undefined): void {
    const trail = [...(warning.trail ?? [])];
    for (let link = lease; link; link = link.holder) trail.push(locate(link.origin));
    this.#context.warn(trail.length > 0 ? { ...warning, trail } : warning);
  }

  /** The same, unless the run has had this message. */
  warnOnce(message: string, span: Span, hint: string, lease: Lease | undefined): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.warn({ message, hint, location: locate(span) }, lease);
  }

  #create({ model, origin, nested }: SubModel, holder: Lease | undefined): Lease {
    const leases = this.#leases.get(model) ?? [];
    if (leases.length >= MOST_OPEN_DRAWS) {
      throw InputError.at(
        origin,
        `more draws of this file are under way than the limit of ${MOST_OPEN_DRAWS}`,
      );
    }
    // The sampler may warn while it is made, and needs its lease for that.
    const lease = { open: false, origin, holder, copies: 1 } as Lease;
    try {
      lease.sampler = nested
        ? this.#nest(nested, lease)
        : model.sampler({ ...this.#context, warn: (warning) => this.warn(warning, lease) });
    } catch (error) {
      throw inSubModel(error, origin);
    }
    this.#leases.set(model, [...leases, lease]);
    return lease;
  }
}

function isFree(lease: Lease): boolean {
  return !lease.open;
}
