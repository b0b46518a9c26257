/** The start and the end, in turn, of each longest stretch of items that `isKnown` accepts. */
export function knownStretches(items: ArrayLike<number>, isKnown: (item: number) => boolean): number[] {
  const bounds: number[] = [];
  let inside = false;
  for (let at = 0; at < items.length; at++) {
    if (isKnown(items[at]) === inside) continue;
    bounds.push(at);
    inside = !inside;
  }
  return inside ? [...bounds, items.length] : bounds;
}
