// AssemblyScript: walks a Markov chain through alias tables that draw several symbols at once.
// src/sampling/dense-walker.ts describes the tables, and lays out the memory.

const LANES = 0;
const SPELLINGS = 64;
const BITS = 2048;
const BATCH = 2048;

// Settles a tie between the random bits and a cell's threshold: 1 keeps the cell's own column.
declare function keeps(cell: i32): i32;

function rotate(x: v128, by: i32): v128 {
  return v128.or(i32x4.shl(x, by), i32x4.shr_u(x, 32 - by));
}

// At least `count` 16-bit random numbers at BITS, from four xoshiro128++ generators side by side.
export function fillBits(count: i32): void {
  let s0 = v128.load(LANES);
  let s1 = v128.load(LANES + 16);
  let s2 = v128.load(LANES + 32);
  let s3 = v128.load(LANES + 48);
  for (let at = 0; at < 2 * count; at += 16) {
    v128.store(at, i32x4.add(inline.always(rotate(i32x4.add(s0, s3), 7)), s0), BITS);
    const shifted = i32x4.shl(s1, 9);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = inline.always(rotate(s3, 11));
  }
  v128.store(LANES, s0);
  v128.store(LANES + 16, s1);
  v128.store(LANES + 32, s2);
  v128.store(LANES + 48, s3);
}

const CELLS = 8192;

// Draws from the row whose first cell is `row`, with the random number at byte `at` of BITS.
function drawColumn(row: i32, at: i32, columnMask: i32): i32 {
  const bits = <i32>load<u16>(at, BITS);
  const column = bits & columnMask;
  const cell = <i32>load<u16>((row + column) << 1, CELLS);
  if ((bits ^ cell) <= columnMask) return keeps(row + column) ? column : cell & columnMask;
  return select(column, cell & columnMask, bits < cell);
}

// Order 0 with one phase: no draw waits for the one before.
export function walkIndependent(out: usize, draws: i32, stride: i32, columnMask: i32): void {
  for (; draws > 0; draws -= BATCH) {
    const count = min(draws, BATCH);
    fillBits(count);
    for (let at = 0; at < 2 * count; at += 2) {
      store<u32>(out, load<u32>(inline.always(drawColumn(0, at, columnMask)) << 2, SPELLINGS));
      out += stride;
    }
  }
}

// `phase`, `phaseStep` and `phaseEnd` count in cells. Returns the last context.
export function walk(
  out: usize,
  draws: i32,
  stride: i32,
  columnBits: i32,
  context: i32,
  contextMask: i32,
  phase: i32,
  phaseStep: i32,
  phaseEnd: i32,
): i32 {
  const columnMask = (1 << columnBits) - 1;
  for (; draws > 0; draws -= BATCH) {
    const count = min(draws, BATCH);
    fillBits(count);
    for (let at = 0; at < 2 * count; at += 2) {
      const row = context << columnBits;
      const column = inline.always(drawColumn(phase + row, at, columnMask));
      store<u32>(out, load<u32>(column << 2, SPELLINGS));
      out += stride;
      context = (row | column) & contextMask;
      phase += phaseStep;
      phase = select(phase - phaseEnd, phase, phase >= phaseEnd);
    }
  }
  return context;
}
