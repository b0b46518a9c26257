/** Exact laws by enumeration, written from the format's definition. Symbols are letters, and words are strings. */

/** The law of a chain with `counts[word][phase]`. A path that meets a dead end stays short. */
export function chainLaw(counts, size, start = undefined) {
  const entries = Object.entries(counts);
  const order = entries[0][0].length - 1;
  const phases = entries[0][1].length;
  const prefixes = start
    ? Object.entries(start)
    : entries.map(([word, row]) => [word.slice(0, -1), order ? row[order % phases] : 1]);
  const law = new Map();
  function extend(word, weight) {
    const context = word.slice(word.length - order);
    const exits = entries.filter(
      ([entry, row]) => entry.startsWith(context) && row[word.length % phases] > 0,
    );
    const total = exits.reduce((sum, [, row]) => sum + row[word.length % phases], 0);
    if (word.length >= size || total === 0)
      law.set(word.slice(0, size), (law.get(word.slice(0, size)) ?? 0) + weight);
    else
      for (const [entry, row] of exits)
        extend(word + entry.at(-1), (weight * row[word.length % phases]) / total);
  }
  for (const [word, weight] of prefixes) if (weight > 0) extend(word, weight);
  return law;
}

/** What a state with these counts emits after `word`, as pairs of a symbol and its probability. */
export function emissions(counts, word) {
  const entries = Object.entries(counts);
  for (let depth = Math.min(entries[0][0].length - 1, word.length); ; depth--) {
    const exits = entries
      .filter(([entry]) => entry.slice(0, -1).endsWith(word.slice(word.length - depth)))
      .map(([entry, row]) => [entry.at(-1), row[word.length % row.length]]);
    const total = exits.reduce((sum, [, count]) => sum + count, 0);
    if (total > 0) return exits.map(([symbol, count]) => [symbol, count / total]);
  }
}

/** The law of what the states of each path emit. */
export function hiddenLaw(paths, states) {
  const law = new Map();
  function emit(path, word, weight) {
    if (word.length === path.length) law.set(word, (law.get(word) ?? 0) + weight);
    else
      for (const [symbol, p] of emissions(states[path[word.length]], word))
        if (p > 0) emit(path, word + symbol, weight * p);
  }
  for (const [path, weight] of paths) emit(path, '', weight);
  return law;
}

/** Counts as the entries of a description file. */
export function written(counts) {
  return Object.entries(counts)
    .map(([word, row]) => `${word} ${[row].flat().join(' ')}`)
    .join('\n');
}
