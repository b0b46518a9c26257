import type { OptionSpec } from '../contract/options.js';
import type { ModelPlugin } from '../contract/plugin.js';
import { InputError } from '../diagnostics/errors.js';

/** The model types that description files can name. */
export class Registry {
  readonly #byType = new Map<string, ModelPlugin>();

  constructor(plugins: Iterable<ModelPlugin> = []) {
    for (const plugin of plugins) this.register(plugin);
  }

  /** Adds a plugin. Adding it again does nothing, and another plugin for a taken name is an error. */
  register(plugin: ModelPlugin): void {
    const taken = plugin.types.find((type) => (this.find(type) ?? plugin) !== plugin);
    if (taken) throw new InputError(`another plugin is registered for TYPE = ${taken} already`);
    for (const type of plugin.types) this.#byType.set(type.toUpperCase(), plugin);
  }

  /** The plugin for a value of `TYPE`, in any letter case. */
  find(type: string): ModelPlugin | undefined {
    return this.#byType.get(type.toUpperCase());
  }

  get plugins(): ModelPlugin[] {
    return [...new Set(this.#byType.values())];
  }

  /** The options of all plugins. Where two share a name, the first stands for both. */
  get options(): OptionSpec[] {
    const all = this.plugins.flatMap(({ options = [] }) => options);
    return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
  }
}

/** The registry that model packages join when they are imported. */
export const defaultRegistry = new Registry();
