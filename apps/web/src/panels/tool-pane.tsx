import { ChartColumn, Dices, GraduationCap } from 'lucide-preact';
import type { VNode } from 'preact';
import { Tabs } from '../controls/tabs.js';
import { selectTool } from '../state/tools.js';
import { type Tool, tool } from '../state/workspace.js';
import { GenerateTool } from './generate-tool.js';
import { SignificanceTool } from './significance-tool.js';
import { TrainTool } from './train-tool.js';

const TOOLS = {
  generate: { title: 'Sequences', Icon: Dices, Panel: GenerateTool },
  train: { title: 'Training', Icon: GraduationCap, Panel: TrainTool },
  significance: { title: 'Significance', Icon: ChartColumn, Panel: SignificanceTool },
};

export function ToolPane(): VNode {
  const { title, Panel } = TOOLS[tool.value];
  const tabs = Object.entries(TOOLS).map(([key, { title, Icon }]) => ({
    key: key as Tool,
    content: [<Icon key="icon" />, title],
  }));
  return (
    <section class="tool-pane" aria-label="Tools">
      <header class="pane-bar">
        <Tabs label="Tools" panel="tool-panel" tabs={tabs} selected={tool.value} onSelect={selectTool} />
      </header>
      <div id="tool-panel" role="tabpanel" aria-label={title} key={title}>
        <Panel />
      </div>
    </section>
  );
}
