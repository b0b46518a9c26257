import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const CLI = join(ROOT, 'apps/cli/dist/genrgens.js');

/** Milliseconds. Nothing is timed: this only ends a test that is stuck. */
const PATIENCE = 120_000;

const executablePath =
  process.env.CHROMIUM ||
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

const MISSING = 'there is no chromium on PATH, and CHROMIUM names no browser';

/** A page of the workbench in a fresh profile, and a scratch folder. */
export class Bench {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(label: string) {
    return this.page.getByLabel(label, { exact: true });
  }

  region(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name, exact: true });
  }

  /** Waits for a text in a region. */
  async sees(region: string, text: string | RegExp) {
    await this.region(region).getByText(text).first().waitFor();
  }

  async fill(values: Record<string, string>) {
    for (const [label, value] of Object.entries(values)) await this.field(label).fill(value);
  }

  async showOptions() {
    await this.page.getByText('Motifs, output and model options').click();
  }

  /** Opens files by path, or by name and content. */
  async open(files: string[] | Record<string, string | Uint8Array>) {
    await this.page.locator('#library input[type=file]').setInputFiles(
      Array.isArray(files)
        ? files
        : Object.entries(files).map(([name, content]) => ({
            name,
            mimeType: 'text/plain',
            buffer: Buffer.from(content),
          })),
    );
  }

  async openModel(name: string, content: string | Uint8Array) {
    await this.open({ [name]: content });
    await this.tab(name).waitFor();
    await this.sees('Messages', /^Valid|has an error/);
  }

  async openExample(title: string) {
    await this.button(title).click();
    await this.sees('Messages', /^Valid/);
    await this.button('Save sequences').waitFor();
  }

  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const held = new DataTransfer();
        held.items.add(new File([text], name));
        return held;
      },
      [name, text],
    );
    await this.field('Description file').dispatchEvent('drop', { dataTransfer });
  }

  async generate() {
    await this.button('Generate').click();
    const failure = this.page.getByRole('alert');
    await this.button('Save sequences').or(failure).waitFor();
    expect(await failure.allTextContents()).toEqual([]);
  }

  /** Presses a button, and returns the file that the browser downloads. */
  async save(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async command() {
    return (await this.field('Command line').textContent())!;
  }

  /** Gives the page's command line to a shell, and returns what it prints. */
  async runCommand(cwd = this.folder, more = '') {
    const script = `genrgens() { "$NODE" "$CLI" "$@"; }; ${await this.command()} ${more}`;
    const env = { ...process.env, NODE: process.execPath, CLI };
    return execFileSync('sh', ['-c', script], { cwd, env, maxBuffer: Infinity, stdio: 'pipe' });
  }
}

/**
 * Starts `genrgens ui` and Chromium for a test file, and returns its `test`. Every test also fails on an error in
 * the console, which a breach of the Content-Security-Policy is, and on a request to anywhere else.
 */
export function browserTests() {
  let browser: Browser;
  let url: string;
  let stopServer: () => void;

  beforeAll(async () => {
    if (!executablePath) {
      if (process.env.CI) throw new Error(`The workbench cannot be tested: ${MISSING}.`);
      return;
    }
    const server = spawn(process.execPath, [CLI, 'ui', '--port', '0', '--no-open']);
    stopServer = () => server.kill();
    const failed = once(server, 'exit').then(() => [undefined]);
    [url] = await Promise.race([once(createInterface(server.stdout), 'line'), failed]);
    if (!url) throw new Error('genrgens ui did not start. Run npm run setup first.');
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });

  afterAll(async () => {
    stopServer?.();
    await browser?.close();
  });

  if (!executablePath) process.stderr.write(`Skipped the workbench's browser tests: ${MISSING}.\n`);

  return (name: string, body: (bench: Bench) => Promise<void>) =>
    test.skipIf(!executablePath && !process.env.CI)(name, async () => {
      const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
      const folder = mkdtempSync(join(tmpdir(), 'genrgens-web-'));
      try {
        context.setDefaultTimeout(PATIENCE);
        const page = await context.newPage();
        const faults: string[] = [];
        page.on('pageerror', (error) => faults.push(String(error)));
        page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
        context.on('request', (request) => request.url().includes(url) || faults.push(request.url()));
        await page.goto(url);
        const bench = new Bench(page, folder);
        await bench.button('Save sequences').waitFor();
        await body(bench);
        expect(faults).toEqual([]);
      } finally {
        await context.close();
        rmSync(folder, { recursive: true });
      }
    });
}
