export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A file's name with no folder and no extension, `.gz` included. */
export function stem(path: string): string {
  return baseName(path).replace(/(?<=.)(\.[^.]*)?\.gz$|(?<=.)\.[^.]*$/i, '');
}

/** The same path with no `.`, and with `..` only at its start. */
export function normalize(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return (path.startsWith('/') ? '/' : '') + steps.join('/');
}

/** What `path` may mean in the file `from`, as on the command line: from the current folder, then from the file's. */
export function candidatePaths(path: string, from: string): string[] {
  const folder = path.startsWith('/') ? '' : from.slice(0, from.lastIndexOf('/') + 1);
  return [...new Set([normalize(path), normalize(folder + path)])];
}
