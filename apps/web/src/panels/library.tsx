import { FilePlus, FolderOpen, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { FileButton } from '../controls/file-button.js';
import { examplesIn, SHELVES } from '../project/gallery.js';
import { entries, forget } from '../state/keeping.js';
import { newModel, openExample, openFiles, reopen } from '../state/opening.js';
import type { Entry } from '../state/storage.js';
import { project } from '../state/workspace.js';

const GALLERY = SHELVES.map((shelf) => ({ ...shelf, examples: examplesIn(shelf.folder) }));

function StoredModel({ entry, onChoose }: { entry: Entry; onChoose: () => void }): VNode {
  const current = entry.id === project.value.id;
  const used = new Date(entry.usedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <li>
      <button
        type="button"
        class="item"
        title={entry.name}
        aria-current={current}
        onClick={() => {
          void reopen(entry);
          onChoose();
        }}
      >
        {entry.name} <small>{used}</small>
      </button>
      {!current && (
        <button
          type="button"
          class="icon-button"
          aria-label={`Remove ${entry.name}`}
          title="Remove from this browser"
          onClick={() => confirm(`Remove ${entry.name} from this browser?`) && void forget(entry.id)}
        >
          <X />
        </button>
      )}
    </li>
  );
}

/** Where models come from: the disk, earlier work and the gallery. `open` matters only on a narrow screen. */
export function Library({ open, onChoose }: { open: boolean; onChoose: () => void }): VNode {
  const stored = entries.value.filter(({ example }) => !example);
  return (
    <nav id="library" class={open ? 'library open' : 'library'} aria-label="Models">
      <div class="actions">
        <FileButton
          multiple
          onChoose={(chosen) => {
            void openFiles(chosen);
            onChoose();
          }}
        >
          <FolderOpen /> Open…
        </FileButton>
        <button
          type="button"
          class="button"
          onClick={() => {
            newModel();
            onChoose();
          }}
        >
          <FilePlus /> New
        </button>
      </div>
      {stored.length > 0 && (
        <section aria-label="Reopen" class="stored">
          <h2>Reopen</h2>
          <ul>
            {stored.map((entry) => (
              <StoredModel key={entry.id} entry={entry} onChoose={onChoose} />
            ))}
          </ul>
        </section>
      )}
      <section aria-label="Examples">
        <h2>Examples</h2>
        {GALLERY.map(({ folder, title, examples }) => (
          <section key={folder} aria-label={title}>
            <h3 class={folder}>{title}</h3>
            <ul>
              {examples.map((example) => (
                <li key={example.path}>
                  <button
                    type="button"
                    class="item"
                    aria-current={example.path === project.value.example}
                    onClick={() => {
                      openExample(example);
                      onChoose();
                    }}
                  >
                    {example.title}
                  </button>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </section>
    </nav>
  );
}
