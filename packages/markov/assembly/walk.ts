// AssemblyScript: walks a Markov chain through alias tables that draw several symbols at once.
// src/sampling/dense-walker.ts describes the tables. A batch makes random BITS, draws a column with each, and spells
// the COLUMNS out as codes.

const STATES = 0;
const SPELLINGS = 64;
const CONTEXTS = 1088;
const PHASES = 1120;
const BITS = 2048;
const COLUMNS = 20480;
const CELLS = 32768;

// Draws in a batch, the segments that it is cut into, and the least length at which cutting pays.
const BATCH = 8192;
const SEGMENTS = 8;
const SHORTEST_SEGMENT = 64;

// The table's shape. Phases count in cells.
let stride = 0;
let columnBits = 0;
let contextMask = 0;
let contextDraws = 0;
let phaseStep = 0;
let phaseEnd = 0;
let uniform = false;

// Settles a tie between the random bits and a cell's threshold: 1 keeps the cell's own column.
declare function keeps(cell: i32): i32;

export function setShape(
  symbols: i32,
  columnWidth: i32,
  contextWidth: i32,
  phases: i32,
  isUniform: bool,
): void {
  stride = symbols;
  columnBits = columnWidth;
  contextMask = (1 << contextWidth) - 1;
  contextDraws = (contextWidth + columnWidth - 1) / columnWidth;
  phaseStep = (stride % phases) << (contextWidth + columnWidth);
  phaseEnd = phases << (contextWidth + columnWidth);
  uniform = isUniform;
}

// One word of the four generators' states: the finaliser of MurmurHash3 on four steps of a Weyl sequence.
function spread(word: i32): v128 {
  let x = i32x4.add(i32x4.splat(word), i32x4(0, 0x9e3779b9, 0x3c6ef372, 0xdaa66d2b));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 16)), i32x4.splat(0x85ebca6b));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 13)), i32x4.splat(0xc2b2ae35));
  return v128.xor(x, i32x4.shr_u(x, 16));
}

function rotate(x: v128, by: i32): v128 {
  return v128.or(i32x4.shl(x, by), i32x4.shr_u(x, 32 - by));
}

// At least `bytes` random bytes at `to`, from four xoshiro128++ generators side by side.
export function fillRandom(to: usize, bytes: i32): void {
  let s0 = v128.load(STATES);
  let s1 = v128.load(STATES + 16);
  let s2 = v128.load(STATES + 32);
  let s3 = v128.load(STATES + 48);
  for (const end = to + bytes; to < end; to += 16) {
    v128.store(to, i32x4.add(inline.always(rotate(i32x4.add(s0, s3), 7)), s0));
    const shifted = i32x4.shl(s1, 9);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = inline.always(rotate(s3, 11));
  }
  v128.store(STATES, s0);
  v128.store(STATES + 16, s1);
  v128.store(STATES + 32, s2);
  v128.store(STATES + 48, s3);
}

// Draws from the row whose first cell is `row`, with random number `index` of BITS.
function drawColumn(row: i32, index: i32, columnMask: i32): i32 {
  const bits = <i32>load<u16>(index << 1, BITS);
  const column = bits & columnMask;
  const cell = <i32>load<u16>((row + column) << 1, CELLS);
  if ((bits ^ cell) <= columnMask) return keeps(row + column) ? column : cell & columnMask;
  return select(column, cell & columnMask, bits < cell);
}

function findTies(bits: v128, cells: v128, columnMask: v128): v128 {
  return i16x8.eq(v128.or(bits, columnMask), v128.or(cells, columnMask));
}

// Eight draws like `drawColumn`, right wherever there is no tie.
function chooseColumns(bits: v128, cells: v128, columnMask: v128): v128 {
  return v128.and(v128.bitselect(cells, bits, i16x8.ge_u(bits, cells)), columnMask);
}

// Draws the columns from `at` to `end`, with every `gap`th random number from `index`, and returns the last context.
// With `join`, it returns −1 as soon as it has drawn a context's worth of the columns that were there already.
function drawInTurn(at: i32, end: i32, index: i32, gap: i32, context: i32, phase: i32, join: bool): i32 {
  const columnMask = (1 << columnBits) - 1;
  for (let agreed = 0; at < end; at++, index += gap) {
    if (join && agreed >= contextDraws) return -1;
    const row = context << columnBits;
    const column = inline.always(drawColumn(phase + row, index, columnMask));
    if (join) agreed = select(agreed + 1, 0, column == <i32>load<u8>(at, COLUMNS));
    store<u8>(at, column, COLUMNS);
    context = (row | column) & contextMask;
    phase += phaseStep;
    phase = select(phase - phaseEnd, phase, phase >= phaseEnd);
  }
  return context;
}

// Order 0 with one phase, where no draw waits for another: eight at a time, from `at` until a tie or `end`.
function drawUntilTie(at: i32, end: i32): i32 {
  const lastColumn = (1 << columnBits) - 1;
  const columnMask = i16x8.splat(<i16>lastColumn);
  for (; at < end; at += 8) {
    const from = at << 1;
    let cells = v128.load32_zero(((<i32>load<u16>(from, BITS)) & lastColumn) << 1, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 2)) & lastColumn) << 1, cells, 1, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 4)) & lastColumn) << 1, cells, 2, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 6)) & lastColumn) << 1, cells, 3, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 8)) & lastColumn) << 1, cells, 4, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 10)) & lastColumn) << 1, cells, 5, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 12)) & lastColumn) << 1, cells, 6, CELLS);
    cells = v128.load16_lane(((<i32>load<u16>(from, BITS + 14)) & lastColumn) << 1, cells, 7, CELLS);
    const bits = v128.load(from, BITS);
    const columns = inline.always(chooseColumns(bits, cells, columnMask));
    v128.store64_lane(at, i8x16.narrow_i16x8_u(columns, columns), 0, COLUMNS);
    const ties = i16x8.bitmask(inline.always(findTies(bits, cells, columnMask)));
    if (ties) return at + ctz(ties);
  }
  return end;
}

function drawIndependent(count: i32): void {
  for (let at = 0; (at = drawUntilTie(at, count)) < count; at++) {
    store<u8>(at, inline.always(drawColumn(0, at, (1 << columnBits) - 1)), COLUMNS);
  }
}

// Advances eight segments of `length` draws side by side, from `step` until a tie or the end. Returns that step.
function drawTogether(step: i32, length: i32): i32 {
  const shift = columnBits;
  const lastColumn = (1 << shift) - 1;
  const columnMask = i16x8.splat(<i16>lastColumn);
  const mask = i32x4.splat(contextMask);
  const advance = i32x4.splat(phaseStep);
  const period = i32x4.splat(phaseEnd);
  let lowContexts = v128.load(CONTEXTS);
  let highContexts = v128.load(CONTEXTS + 16);
  let phases = v128.load(PHASES);
  for (; step < length; step++) {
    const bits = v128.load(step << 4, BITS);
    const own = v128.and(bits, columnMask);
    const lowRows = i32x4.shl(lowContexts, shift);
    const highRows = i32x4.shl(highContexts, shift);
    const low = i32x4.shl(i32x4.add(i32x4.add(phases, i32x4.extend_low_i16x8_u(own)), lowRows), 1);
    const high = i32x4.shl(i32x4.add(i32x4.add(phases, i32x4.extend_high_i16x8_u(own)), highRows), 1);
    let cells = v128.load32_zero(i32x4.extract_lane(low, 0), CELLS);
    cells = v128.load16_lane(i32x4.extract_lane(low, 1), cells, 1, CELLS);
    cells = v128.load16_lane(i32x4.extract_lane(low, 2), cells, 2, CELLS);
    cells = v128.load16_lane(i32x4.extract_lane(low, 3), cells, 3, CELLS);
    let more = v128.load32_zero(i32x4.extract_lane(high, 0), CELLS);
    more = v128.load16_lane(i32x4.extract_lane(high, 1), more, 1, CELLS);
    more = v128.load16_lane(i32x4.extract_lane(high, 2), more, 2, CELLS);
    more = v128.load16_lane(i32x4.extract_lane(high, 3), more, 3, CELLS);
    cells = v128.shuffle<u64>(cells, more, 0, 2);
    if (v128.any_true(inline.always(findTies(bits, cells, columnMask)))) break;

    const columns = inline.always(chooseColumns(bits, cells, columnMask));
    lowContexts = v128.and(v128.or(lowRows, i32x4.extend_low_i16x8_u(columns)), mask);
    highContexts = v128.and(v128.or(highRows, i32x4.extend_high_i16x8_u(columns)), mask);
    phases = i32x4.add(phases, advance);
    phases = i32x4.min_u(phases, i32x4.sub(phases, period));
    let to = step;
    v128.store8_lane(to, columns, 0, COLUMNS);
    v128.store8_lane((to += length), columns, 2, COLUMNS);
    v128.store8_lane((to += length), columns, 4, COLUMNS);
    v128.store8_lane((to += length), columns, 6, COLUMNS);
    v128.store8_lane((to += length), columns, 8, COLUMNS);
    v128.store8_lane((to += length), columns, 10, COLUMNS);
    v128.store8_lane((to += length), columns, 12, COLUMNS);
    v128.store8_lane(to + length, columns, 14, COLUMNS);
  }
  v128.store(CONTEXTS, lowContexts);
  v128.store(CONTEXTS + 16, highContexts);
  v128.store(PHASES, phases);
  return step;
}

// A draw waits for the one before, so a batch is cut into segments that advance side by side, each from a guess at
// its first context. Then each is drawn again from its true context with the same random numbers, until it joins the
// guessed path, usually within a few dozen draws. The result is the path that one walk from the start would take.
// `length` is a whole number of periods, so that all segments are in the same phase.
function drawSegments(length: i32, context: i32, phase: i32): i32 {
  v128.store(CONTEXTS, i32x4.splat(context));
  v128.store(CONTEXTS + 16, i32x4.splat(context));
  v128.store(PHASES, i32x4.splat(phase));
  for (let step = 0; (step = drawTogether(step, length)) < length; step++) {
    const tiedPhase = load<i32>(PHASES);
    for (let segment = 0; segment < SEGMENTS; segment++) {
      const row = load<i32>(segment << 2, CONTEXTS) << columnBits;
      const column = inline.always(
        drawColumn(tiedPhase + row, step * SEGMENTS + segment, (1 << columnBits) - 1),
      );
      store<u8>(segment * length + step, column, COLUMNS);
      store<i32>(segment << 2, (row | column) & contextMask, CONTEXTS);
    }
    const next = tiedPhase + phaseStep;
    v128.store(PHASES, i32x4.splat(select(next - phaseEnd, next, next >= phaseEnd)));
  }

  context = load<i32>(CONTEXTS);
  for (let segment = 1; segment < SEGMENTS; segment++) {
    const at = segment * length;
    context = inline.always(drawInTurn(at, at + length, segment, SEGMENTS, context, phase, true));
    if (context < 0) context = load<i32>(segment << 2, CONTEXTS);
  }
  return context;
}

function spell(out: usize, count: i32): void {
  if (stride == 4 && columnBits == 8) {
    // The product holds the column four times, ten bits apart, which puts one pair of its bits low in each byte.
    for (let at = 0; at < count; at += 8) {
      const columns = v128.load8x8_u(at, COLUMNS);
      const low = i32x4.mul(i32x4.extend_low_i16x8_u(columns), i32x4.splat(0x40100401));
      const high = i32x4.mul(i32x4.extend_high_i16x8_u(columns), i32x4.splat(0x40100401));
      v128.store(out + (at << 2), v128.and(i32x4.shr_u(low, 6), i8x16.splat(3)));
      v128.store(out + (at << 2), v128.and(i32x4.shr_u(high, 6), i8x16.splat(3)), 16);
    }
  } else if (stride == 1) {
    for (let at = 0; at < count; at += 16) v128.store(out + at, v128.load(at, COLUMNS));
  } else {
    const step = stride;
    for (let at = 0; at < count; at++, out += step)
      store<u32>(out, load<u32>((<i32>load<u8>(at, COLUMNS)) << 2, SPELLINGS));
  }
}

// Writes `draws` columns' codes at `out`, and up to 32 bytes beyond. `a` to `d` seed the generators, and `phase`
// counts in symbols. Returns the last context.
export function walk(
  out: usize,
  draws: i32,
  context: i32,
  phase: i32,
  phases: i32,
  a: i32,
  b: i32,
  c: i32,
  d: i32,
): i32 {
  v128.store(STATES, inline.always(spread(a)));
  v128.store(STATES + 16, inline.always(spread(b)));
  v128.store(STATES + 32, inline.always(spread(c)));
  v128.store(STATES + 48, inline.always(spread(d)));
  const phaseCells = (contextMask + 1) << columnBits;
  while (draws > 0) {
    let count = min(draws, BATCH);
    if (uniform) fillRandom(COLUMNS, count);
    else if (contextMask == 0 && phases == 1) {
      fillRandom(BITS, 2 * count);
      drawIndependent(count);
    } else {
      const length = count < SEGMENTS * SHORTEST_SEGMENT ? 0 : (count / SEGMENTS / phases) * phases;
      if (length > 0) count = length * SEGMENTS;
      fillRandom(BITS, 2 * count);
      if (length > 0) context = drawSegments(length, context, phase * phaseCells);
      else context = inline.always(drawInTurn(0, count, 0, 1, context, phase * phaseCells, false));
    }
    spell(out, count);
    out += count * stride;
    draws -= count;
    if (phases > 1) phase = (phase + count * stride) % phases;
  }
  return context;
}
