import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { Tabs } from '../controls/tabs.js';
import { Editor } from '../editor/editor.js';
import { baseName } from '../project/paths.js';
import { checked } from '../state/checking.js';
import { saveModel } from '../state/saving.js';
import { editFile, files, projectId, showFile, shownFile, target } from '../state/workspace.js';
import { Messages } from './messages.js';

/** A file's folder is shown only where it tells two files apart. */
function tabName(path: string): string {
  const namesakes = files.value.filter(({ name }) => baseName(name) === baseName(path));
  return namesakes.length > 1 ? path : baseName(path);
}

export function ModelPane(): VNode {
  return (
    <section class="model-pane" aria-label="Model">
      <header class="pane-bar">
        <Tabs
          label="Files of the model"
          panel="file-panel"
          tabs={files.value.map(({ name }) => ({
            key: name,
            content: <span title={name}>{tabName(name)}</span>,
          }))}
          selected={shownFile.value.name}
          onSelect={showFile}
        />
        <button type="button" class="button quiet" onClick={() => saveModel(files.value)}>
          <Download /> Save model
        </button>
      </header>
      <div id="file-panel" role="tabpanel" aria-label={shownFile.value.name}>
        <Editor
          key={projectId.value}
          file={shownFile.value}
          messages={checked.value.messages}
          target={target.value}
          onEdit={editFile}
        />
      </div>
      <Messages />
    </section>
  );
}
