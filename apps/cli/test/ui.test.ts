import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { GENRGENS } from './scratch.js';

const started: ChildProcess[] = [];

afterEach(() => started.splice(0).forEach((child) => child.kill()));

function start(args: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [GENRGENS, 'ui', ...args], { env: { ...process.env, ...env } });
  started.push(child);
  const exit = once(child, 'close');
  const url = once(createInterface(child.stdout), 'line').then(([line]) => new URL(line));
  let said = '';
  child.stderr.on('data', (data) => (said += data));
  return { exit, url, said: () => said };
}

const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 60_000 });

async function ask(url: URL, options: RequestOptions = {}) {
  const [response] = await once(request(url, options).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('it serves the page and its assets, on loopback', async () => {
  const url = await start(['--port', '0', '--no-open']).url;
  expect(url.hostname).toBe('127.0.0.1');
  const { status, body } = await ask(url);
  expect(status).toBe(200);
  expect(body).toMatch(/Content-Security-Policy" content="default-src &#39;none/);

  const paths = [...body.matchAll(/(?:src|href)="([^"]*)"/g)].map(([, path]) => path);
  const types = [];
  for (const path of paths) {
    expect(path).toMatch(/^\.\/assets\//);
    types.push((await ask(new URL(path, url))).headers['content-type'].split(';')[0]);
  }
  expect(types.sort()).toEqual(['image/svg+xml', 'text/css', 'text/javascript']);
});

test('it serves nothing else, and to no other name', async () => {
  const url = await start(['--port', '0', '--no-open']).url;
  for (const path of [
    '/../genrgens.js',
    '/%2e%2e/genrgens.js',
    '/assets/../../genrgens.js',
    '/assets/',
    '/%',
  ]) {
    expect((await ask(url, { path })).status).toBe(404);
  }
  expect((await ask(url, { method: 'POST' })).status).toBe(405);
  expect((await ask(url, { headers: { host: 'localhost.example.org' } })).status).toBe(403);
  expect((await ask(url, { headers: { host: 'localhost:8080' } })).status).toBe(200);
});

test('a busy port is an error when it was asked for, and passed over when it was not', async () => {
  const { port } = await start(['--no-open']).url;
  const insisting = start(['--port', port, '--no-open']);
  expect((await insisting.exit)[0]).toBe(1);
  expect(insisting.said()).toContain(`port ${port} is in use`);

  const second = start(['--no-open']);
  expect((await second.url).port).not.toBe(port);
  expect((await ask(await second.url)).status).toBe(200);
  await eventually(second.said).toContain('is in use');
});

test('a port out of range is bad usage', async () => {
  expect((await start(['--port', '70000']).exit)[0]).toBe(2);
});

test.skipIf(process.platform === 'win32')('it opens a browser, and serves on without one', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'genrgens-ui-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const browser = join(folder, 'browser');
  writeFileSync(browser, '#!/bin/sh\nprintf %s "$1" > "$0.opened"\n', { mode: 0o755 });
  const url = await start(['--port', '0'], { BROWSER: browser }).url;
  await eventually(() => readFileSync(`${browser}.opened`, 'utf8')).toBe(url.href);

  const alone = start(['--port', '0'], { BROWSER: join(folder, 'absent') });
  await eventually(alone.said).toContain('No browser could be opened');
  expect((await ask(await alone.url)).status).toBe(200);
});
