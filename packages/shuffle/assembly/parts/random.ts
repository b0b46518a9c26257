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
  return <u32>product < bound && <u32>product < (0 - bound) % bound;
}

export function below(bound: u32): u32 {
  let product: u64;
  do product = (inline.always(random64()) >> 32) * bound;
  while (inline.always(isRejected(product, bound)));
  return <u32>(product >> 32);
}

// The shuffle of Fisher and Yates.
export function permute<Code>(address: usize, count: u32): void {
  const items = changetype<Cells<Code>>(address);
  while (count > 1) {
    const bits = inline.always(random64());
    count = inline.always(place<Code>(items, count, <u32>bits));
    count = inline.always(place<Code>(items, count, <u32>(bits >> 32)));
  }
}

// Swaps a uniform item into the last place, unless `bits` must be rejected. Returns how many are left to place.
function place<Code>(items: Cells<Code>, count: u32, bits: u32): u32 {
  const product = <u64>bits * count;
  if (inline.always(isRejected(product, count))) return count;
  inline.always(swap<Code>(items, <u32>(product >> 32), count - 1));
  return count - 1;
}

export function swap<Code>(items: Cells<Code>, first: u32, second: u32): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}
