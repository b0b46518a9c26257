// AssemblyScript: turns symbol codes into one-byte letters, sixteen at a time.
// Memory holds the letter of each code at address 0. Loads and stores may run up to 64 bytes past their data.

// Copies `count` codes as letters.
function translate(from: usize, to: usize, count: i32, symbols: i32): void {
  if (symbols <= 32) {
    const low = v128.load(0);
    const high = v128.load(16);
    for (let i = 0; i < count; i += 16) {
      const codes = v128.load(from + i);
      const letters = v128.or(
        i8x16.swizzle(low, codes),
        i8x16.swizzle(high, i8x16.sub(codes, i8x16.splat(16))),
      );
      v128.store(to + i, letters);
    }
  } else {
    for (let i = 0; i < count; i++) store<u8>(to + i, load<u8>(load<u8>(from + i)));
  }
}

// Prints in lines of `width`, of which the first has `room` left. Returns the end of the output.
export function printWrapped(from: usize, to: usize, count: i32, symbols: i32, room: i32, width: i32): usize {
  const letters = v128.load(0);
  const narrow = symbols <= 16 && width <= 64;
  while (count > room) {
    // The usual line, with no loop.
    if (narrow && room <= 64) {
      v128.store(to, i8x16.swizzle(letters, v128.load(from)));
      v128.store(to, i8x16.swizzle(letters, v128.load(from, 16)), 16);
      v128.store(to, i8x16.swizzle(letters, v128.load(from, 32)), 32);
      v128.store(to, i8x16.swizzle(letters, v128.load(from, 48)), 48);
    } else inline.always(translate(from, to, room, symbols));
    store<u8>(to + room, 0x0a);
    from += room;
    to += room + 1;
    count -= room;
    room = width;
  }
  inline.always(translate(from, to, count, symbols));
  return to + count;
}

// Prints a space after each letter, the last one too. Returns the end of the output.
export function printSpaced(from: usize, to: usize, count: i32, symbols: i32): usize {
  translate(from, from, count, symbols);
  const spaces = i16x8.splat(0x2000);
  for (let i = 0; i < count; i += 8) v128.store(to + 2 * i, v128.or(v128.load8x8_u(from + i), spaces));
  return to + 2 * count;
}
