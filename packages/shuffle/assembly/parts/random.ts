// The generator is xoshiro256++ 1.0 (Blackman and Vigna, 2019). Its state is the first 32 bytes of memory.
import { Cells } from './arrays';

function random64(): u64 {
  const s0 = load<u64>(0);
  const s1 = load<u64>(8);
  const s2 = load<u64>(16);
  const s3 = load<u64>(24);
  store<u64>(0, s0 ^ s3 ^ s1);
  store<u64>(8, s1 ^ s2 ^ s0);
  store<u64>(16, s2 ^ s0 ^ (s1 << 17));
  store<u64>(24, rotl<u64>(s3 ^ s1, 45));
  return rotl<u64>(s0 + s3, 23) + s0;
}

// Lemire (2019): the high word of 32 random bits times `bound` is uniform, once these products are rejected.
function isRejected(product: u64, bound: u32): bool {
  if (<u32>product >= bound) return false;
  return <u32>product < (0 - bound) % bound;
}

export function below(bound: u32): u32 {
  let product: u64;
  do product = (inline.always(random64()) >> 32) * bound;
  while (inline.always(isRejected(product, bound)));
  return <u32>(product >> 32);
}

// The shuffle of Fisher and Yates, two places for each 64 bits.
export function permute<Code>(address: usize, count: u32): void {
  const items = changetype<Cells<Code>>(address);
  while (count > 1) {
    const bits = inline.always(random64());
    const first = (bits & 0xffffffff) * count;
    const second = (bits >> 32) * (count - 1);
    if (inline.always(isRejected(first, count))) continue;
    if (inline.always(isRejected(second, count - 1))) continue;
    inline.always(swap<Code>(items, <u32>(first >> 32), --count));
    inline.always(swap<Code>(items, <u32>(second >> 32), --count));
  }
}

export function swap<Code>(items: Cells<Code>, first: u32, second: u32): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}
