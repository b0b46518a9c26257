import { spawn } from 'node:child_process';

function opener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  if (BROWSER) return BROWSER;
  if (process.platform === 'darwin') return 'open';
  if (process.platform === 'win32' || WSL_DISTRO_NAME) return 'explorer.exe';
  // With no display, xdg-open would start a text browser, which cannot run the page.
  return DISPLAY || WAYLAND_DISPLAY ? 'xdg-open' : undefined;
}

/** Opens an address in the user's browser. Resolves to false if that fails; a browser may run on long before it tells. */
export function openBrowser(url: string): Promise<boolean> {
  const command = opener();
  if (!command) return Promise.resolve(false);
  return new Promise((resolve) => {
    // Detached, so that Ctrl+C ends the server and not the browser.
    spawn(command, [url], { stdio: 'ignore', detached: true })
      .on('error', () => resolve(false))
      // Explorer exits with 1 even when it succeeds.
      .on('exit', (status) => resolve(status === 0 || command === 'explorer.exe'));
  });
}
