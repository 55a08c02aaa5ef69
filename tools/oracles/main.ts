// Compares the readers with Graphviz and Mermaid themselves, on generated texts. The argument is how many of each.
import { dotText, mermaidText } from '@support/diagram-texts';
import { differencesOf, structureOf } from '@support/structure';
import { readDot, readMermaid } from 'ngx-dag-group/formats';
import { Tally } from '../tally';
import { colorDifferences, graphvizStructure } from './graphviz';
import { linkDifferences, mermaidReading } from './mermaid';

const count = Number(process.argv[2] ?? 60);
const tally = new Tally();

async function compare(name: string, text: string, differences: () => Promise<string[]>): Promise<void> {
  const found = await differences().catch((error) => [String(error)]);
  tally.record(name, found.length ? [...found, text] : []);
}

for (let seed = 1; seed <= count; seed++) {
  const dot = dotText(seed);
  await compare(`DOT, seed ${seed}`, dot, async () =>
    differencesOf(structureOf(readDot(dot), { isDot: true }), await graphvizStructure(dot)),
  );
  const flowchart = mermaidText(seed);
  await compare(`Mermaid, seed ${seed}`, flowchart, async () => {
    const graph = readMermaid(flowchart);
    const { structure, links } = await mermaidReading(flowchart);
    return [...differencesOf(structureOf(graph, { isDot: false }), structure), ...linkDifferences(graph, links)];
  });
}
tally.record('colours', await colorDifferences());
tally.finish();
