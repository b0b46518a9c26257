import { Menu, Moon, ShieldCheck, Sun, Upload, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import logo from '../logo.svg';
import { openFiles } from '../state/opening.js';
import { switchTheme, theme } from '../state/theme.js';
import { runTool } from '../state/tools.js';
import { Library } from './library.js';
import { ModelPane } from './model-pane.js';
import { ToolPane } from './tool-pane.js';

/** Takes files dropped anywhere on the page, before the editor can paste them. Says whether some are held over it. */
function useFileDrop(): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        act(event);
      };
      addEventListener(type, listener, { capture: true, signal: listeners.signal });
    };
    on('dragover', () => setHeld(true));
    on('dragleave', ({ relatedTarget }) => setHeld(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setHeld(false);
      void openFiles([...dataTransfer!.files]);
    });
    return () => listeners.abort();
  }, []);
  return held;
}

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  runTool();
}

export function Workbench(): VNode {
  const [libraryOpen, setLibraryOpen] = useState(false);
  const held = useFileDrop();
  useEffect(() => {
    addEventListener('keydown', runOnShortcut);
    return () => removeEventListener('keydown', runOnShortcut);
  }, []);

  const themeLabel = theme.value === 'dark' ? 'Use the light theme' : 'Use the dark theme';
  return (
    <>
      <header class="masthead">
        <img src={logo} alt="" width={26} height={26} />
        <h1>
          genrgens <span>workbench</span>
        </h1>
        <p class="promise">
          <ShieldCheck /> Runs in this browser. No sequence leaves your machine.
        </p>
        <button
          type="button"
          class="icon-button"
          aria-label={themeLabel}
          title={themeLabel}
          onClick={switchTheme}
        >
          {theme.value === 'dark' ? <Sun /> : <Moon />}
        </button>
        <button
          type="button"
          class="button library-switch"
          aria-expanded={libraryOpen}
          aria-controls="library"
          onClick={() => setLibraryOpen(!libraryOpen)}
        >
          {libraryOpen ? <X /> : <Menu />} Models
        </button>
      </header>
      <Library open={libraryOpen} onChoose={() => setLibraryOpen(false)} />
      <main>
        <ModelPane />
        <ToolPane />
      </main>
      {held && (
        <div class="drop-veil">
          <Upload />
          <p>Drop description files to open them, or sequences to train a model</p>
        </div>
      )}
    </>
  );
}
