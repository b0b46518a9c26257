import type { Model, Span } from '@genrgens/core';
import type { Size } from '../sizes/size.js';

/** In a `Recoding`: the symbol prints as nothing. */
export const DROPPED = -1;
/** In a `Recoding`: the symbol has a rule. */
export const EXPANDED = -2;

export interface Recoding {
  /** The master's code for each code of a sub-model. */
  readonly codes: Int32Array;
  /** Whether no code changes, so that chunks can be copied whole. */
  readonly identity: boolean;
}

export interface SubModel {
  readonly model: Model;
  /** Where the master names its file. */
  readonly origin: Span;
  readonly recoding: Recoding;
  /** Its own hierarchy, if it is a master too. */
  readonly nested: Hierarchy | undefined;
}

/** An entry of `WHERE`, with its file loaded. */
export interface Rule extends SubModel {
  readonly symbol: string;
  readonly size: Size;
}

/** A checked MASTER file. */
export interface Hierarchy {
  /** What its sub-models print, each once. */
  readonly symbols: readonly string[];
  readonly main: SubModel;
  readonly rules: readonly Rule[];
  /** The rule for each code of the main model, if it has one. */
  readonly ruleOf: readonly (Rule | undefined)[];
  readonly variables: readonly string[];
  readonly usesLength: boolean;
}
