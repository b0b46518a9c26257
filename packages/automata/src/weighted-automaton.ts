/**
 * A weighted automaton, deterministic or not. A path weighs the product of its first state's `initial`, its
 * arcs' weights, its symbols' weights and its last state's `final`. Its size is its number of arcs.
 */
export interface WeightedAutomaton {
  /** The weight of each symbol, by code. */
  readonly symbolWeights: readonly number[];
  /** Sets of codes. An arc reads any one symbol of its class; an arc of an empty class prints nothing. */
  readonly classes: readonly (readonly number[])[];
  /** By state. */
  readonly initial: Float64Array;
  /** By state. */
  readonly final: Float64Array;
  /** State `s` has the arcs from `firstArc[s]` to `firstArc[s + 1]`. */
  readonly firstArc: Int32Array;
  readonly arcClass: Int32Array;
  readonly arcTarget: Int32Array;
  readonly arcWeight: Float64Array;
  /** Names for the states. A draw annotates each run of symbols whose arcs lead to states of one name. */
  readonly labels?: { readonly names: readonly string[]; readonly ofState: Int32Array } | undefined;
}

/** Whether a path that has come to `state` can only stay there, and print nothing. */
export function isMute(
  {
    firstArc,
    arcTarget,
    arcClass,
    classes,
  }: Pick<WeightedAutomaton, 'firstArc' | 'arcTarget' | 'arcClass' | 'classes'>,
  state: number,
): boolean {
  const arc = firstArc[state];
  return arcTarget[arc] === state && firstArc[state + 1] === arc + 1 && classes[arcClass[arc]].length === 0;
}
