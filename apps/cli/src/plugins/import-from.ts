import { register } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as core from '@genrgens/core';

/** `import()`, which a script from V8's code cache lacks. launcher.ts provides it. */
declare function importModule(specifier: string): Promise<object>;

const SCHEME = 'genrgens-import:';
const CORE_KEY = 'genrgens.core';

let hooked = false;

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

/**
 * Node resolves a name from the importing file, here a bundle that may be installed anywhere, and only a hook can
 * change that. The hook also lends the bundle's core to a plugin that has none installed. It runs on a thread of
 * its own, which is why it is source text.
 */
function addResolveHook(): void {
  Object.assign(globalThis, { [Symbol.for(CORE_KEY)]: core });
  const lentCore = `export const { ${Object.keys(core).join()} } = globalThis[Symbol.for('${CORE_KEY}')];`;
  register(
    moduleUrl(`
      export async function resolve(specifier, context, next) {
        if (specifier.startsWith('${SCHEME}')) {
          const [name, parentURL] = JSON.parse(specifier.slice(${SCHEME.length}));
          return next(name, { ...context, parentURL });
        }
        try {
          return await next(specifier, context);
        } catch (error) {
          if (specifier !== '@genrgens/core') throw error;
          return { url: ${JSON.stringify(moduleUrl(lentCore))}, shortCircuit: true };
        }
      }`),
  );
}

/** `import(specifier)`, as if a module in `folder` had called it. */
export function importFrom(specifier: string, folder: string): Promise<object> {
  if (!hooked) addResolveHook();
  hooked = true;
  return importModule(SCHEME + JSON.stringify([specifier, pathToFileURL(`${resolve(folder)}/`).href]));
}
