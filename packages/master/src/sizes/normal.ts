import type { Random } from '@genrgens/core';

/**
 * A standard normal number, by rejection after Karney (2016). It calls no logarithm or cosine, whose last bit
 * varies between platforms, and no tail is cut off. The whole part k is proposed with weight e^(−k/2) and the
 * fraction, of 53 bits, uniformly; x is kept with probability e^(−(x² − k)/2), which is 49% of the time.
 */
export function standardNormal(random: Random): number {
  for (;;) {
    let whole = 0;
    while (survives(0.5, random)) whole++;
    const x = whole + random.real();
    if (survives((x * x - whole) / 2, random)) return random.int32() < 0 ? -x : x;
  }
}

/**
 * True with probability e^(−rate). For r ≤ 1, trials of probability r, r/2, r/3… first fail at an odd one with
 * probability 1 − r + r²/2! − … (von Neumann). A larger rate is taken one unit at a time.
 */
function survives(rate: number, random: Random): boolean {
  for (let rest = rate; rest > 0; rest--) {
    const step = Math.min(rest, 1);
    let trial = 1;
    while (random.bernoulli(step / trial)) trial++;
    if (trial % 2 === 0) return false;
  }
  return true;
}
