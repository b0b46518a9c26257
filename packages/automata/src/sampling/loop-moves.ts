import { type Graph, SOURCE } from '../graph/graph.js';
import type { Groups } from '../graph/groups.js';
import type { Chain } from '../tables/chain.js';
import { arcShares, createShares } from '../tables/layer.js';

/** A Markov chain over rows. A move prints `stride` codes, which are packed into a word from its low end. */
export interface Moves {
  readonly stride: number;
  readonly firstMove: Int32Array;
  readonly probability: Float64Array;
  readonly word: Int32Array;
  readonly nextRow: Int32Array;
}

/** The moves of a loop. A row is a state at one phase of the loop. The first rows are those of its first layer. */
export interface LoopMoves extends Moves {
  readonly stateOfRow: Int32Array;
}

const MOST_MOVES = 2 ** 23;

function allocate(stride: number, rows: number, moves: number): Moves {
  return {
    stride,
    firstMove: new Int32Array(rows + 1),
    probability: new Float64Array(moves),
    word: new Int32Array(moves),
    nextRow: new Int32Array(moves),
  };
}

/** The moves of one symbol, unless they are too many or an arc is silent. A code includes its label. */
export function loopMoves(graph: Graph, { period, ofState }: Groups, loop: Chain): LoopMoves | undefined {
  const { classes, classShares, firstArc, arcClass, arcTarget, label, symbolCount } = graph;
  const inLoop = (state: number): boolean => state !== SOURCE && ofState[state] === loop.cycle!.group;
  // The row of state s at phase p is rowBase[p] + s.
  const rowBase: number[] = [];
  let rows = 0;
  let bound = 0;
  for (let phase = 0; phase < period; phase++) {
    const { low, high, base, data } = loop.layers.at(phase);
    rowBase.push(rows - low);
    rows += high - low;
    for (let state = low; state < high; state++) {
      if (!inLoop(state) || data[base + 2 * state] === 0) continue;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++)
        bound += classes[arcClass[arc]].length;
    }
    if (rows + bound > MOST_MOVES) return undefined;
  }

  const moves = allocate(1, rows, bound);
  const stateOfRow = new Int32Array(rows);
  const shares = createShares(graph);
  let count = 0;
  for (let phase = 0, row = 0; phase < period; phase++) {
    const nextPhase = (phase + period - 1) % period;
    const next = loop.layers.at(nextPhase);
    const { low, high, base, data } = loop.layers.at(phase);
    for (let state = low; state < high; moves.firstMove[++row] = count, state++) {
      stateOfRow[row] = state;
      if (!inLoop(state) || data[base + 2 * state] === 0) continue;
      const total = arcShares(graph, state, next, shares);
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const share = shares[arc - firstArc[state]];
        const codes = classes[arcClass[arc]];
        if (share === 0) continue;
        if (codes.length === 0) return undefined;
        for (let index = 0; index < codes.length; index++, count++) {
          moves.probability[count] = product(share / total, classShares[arcClass[arc]][index]);
          moves.word[count] = label[arcTarget[arc]] * symbolCount + codes[index];
          moves.nextRow[count] = rowBase[nextPhase] + arcTarget[arc];
        }
      }
    }
  }
  return { ...moves, stateOfRow };
}

/** Each of `moves` followed by each single move, unless that makes more than `most`. */
export function lengthen(moves: Moves, single: Moves, codeBits: number, most: number): Moves | undefined {
  const rows = moves.firstMove.length - 1;
  let count = 0;
  for (let move = 0; move < moves.firstMove[rows]; move++) {
    count += single.firstMove[moves.nextRow[move] + 1] - single.firstMove[moves.nextRow[move]];
  }
  if (count > most) return undefined;

  const longer = allocate(moves.stride + 1, rows, count);
  count = 0;
  for (let row = 0; row < rows; longer.firstMove[++row] = count) {
    for (let move = moves.firstMove[row]; move < moves.firstMove[row + 1]; move++) {
      const middle = moves.nextRow[move];
      for (let last = single.firstMove[middle]; last < single.firstMove[middle + 1]; last++, count++) {
        longer.probability[count] = product(moves.probability[move], single.probability[last]);
        longer.word[count] = moves.word[move] | (single.word[last] << (moves.stride * codeBits));
        longer.nextRow[count] = single.nextRow[last];
      }
    }
  }
  return longer;
}

function product(a: number, b: number): number {
  return Math.max(a * b, Number.MIN_VALUE);
}
