import { signal } from '@preact/signals';

type Theme = 'light' | 'dark';

const KEY = 'genrgens.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme in force: the user's choice, or else the system's. */
export const theme = signal<Theme>('light');

let chosen: string | null = null;

function apply(): void {
  theme.value = chosen === 'dark' || (chosen !== 'light' && systemIsDark.matches) ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme.value;
}

export function startTheme(): void {
  try {
    chosen = localStorage.getItem(KEY);
  } catch {
    // A browser that blocks storage follows the system.
  }
  systemIsDark.addEventListener('change', apply);
  apply();
}

export function switchTheme(): void {
  chosen = theme.value === 'dark' ? 'light' : 'dark';
  apply();
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // The choice then lasts until the page is closed.
  }
}
