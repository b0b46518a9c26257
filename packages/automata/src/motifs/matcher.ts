import type { Motifs, Pattern } from './read-motifs.js';

/** A prefix of some patterns. */
interface Prefix {
  readonly id: number;
  readonly byPlace: Map<readonly number[], Prefix>;
  readonly byUnit: Map<number, Prefix[]>;
  /** The motifs that end here. */
  readonly ends: number[];
}

/** The prefixes that match the end of the text so far. */
export type Matches = readonly Prefix[];

const NONE: Matches = [];

/** Follows all partial matches of some motifs at once, in a trie. Sets of matches are the states of a DFA. */
export class Matcher {
  /** The matches of each state that has been numbered. State 0 has none. */
  readonly states: Matches[] = [];
  /** The number of matches in those states. */
  held = 0;
  readonly #indices = new Map<string, number>();
  readonly #columns: Motifs['columns'];
  #prefixes = 0;
  readonly #root = this.#createPrefix();

  constructor(patterns: Motifs['patterns'], columns: Motifs['columns']) {
    this.#columns = columns;
    patterns.forEach((strands, motif) =>
      strands.forEach((pattern) => this.#insert(pattern).ends.push(motif)),
    );
    this.forget();
  }

  /** Reads a column. `hits` names a motif once for each place where it ends, on one strand or on both. */
  step(state: number, column: number): { matches: Matches; hits: number[] } {
    let matches = this.states[state];
    const hits: number[] = [];
    for (const unit of this.#columns[column]) {
      const extended: Prefix[] = [];
      let ends: Set<number> | undefined;
      for (let index = 0; index <= matches.length; index++) {
        const longer = (index < matches.length ? matches[index] : this.#root).byUnit.get(unit);
        for (const prefix of longer ?? NONE) {
          if (prefix.byPlace.size > 0) extended.push(prefix);
          for (const motif of prefix.ends) (ends ??= new Set()).add(motif);
        }
      }
      ends?.forEach((motif) => hits.push(motif));
      matches = extended;
    }
    return { matches, hits };
  }

  /** The number of a state. Matches come in a fixed order, longest first, so they need no sorting. */
  indexOf(matches: Matches): number {
    const key = matches.map((prefix) => prefix.id).join();
    let index = this.#indices.get(key);
    if (index === undefined) {
      this.#indices.set(key, (index = this.states.push(matches) - 1));
      this.held += matches.length;
    }
    return index;
  }

  /** Drops every state but the first. */
  forget(): void {
    this.#indices.clear();
    this.states.length = this.held = 0;
    this.indexOf([]);
  }

  #insert(pattern: Pattern): Prefix {
    return pattern.reduce((prefix, place) => {
      let longer = prefix.byPlace.get(place);
      if (longer) return longer;
      prefix.byPlace.set(place, (longer = this.#createPrefix()));
      for (const unit of place) prefix.byUnit.set(unit, [...(prefix.byUnit.get(unit) ?? []), longer]);
      return longer;
    }, this.#root);
  }

  #createPrefix(): Prefix {
    return { id: this.#prefixes++, byPlace: new Map(), byUnit: new Map(), ends: [] };
  }
}
