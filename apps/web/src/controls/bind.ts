import type { Settings } from '../project/settings.js';
import { changeSettings, settings } from '../state/workspace.js';

/** The properties that tie a field to a setting. */
export function bind<Name extends keyof Settings>(
  name: Name,
): { value: Settings[Name]; onChange: (value: Settings[Name]) => void } {
  return { value: settings.value[name], onChange: (value) => changeSettings({ [name]: value }) };
}
