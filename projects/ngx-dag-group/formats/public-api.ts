// The entry point `ngx-dag-group/formats`: readers for the files of diagram tools. It needs no Angular and no DOM.
export { readAny } from './any/read-any';
export { readDot } from './dot/read-dot';
export { readElk } from './elk/read-elk';
export { readGraphml } from './graphml/read-graphml';
export { readMermaid } from './mermaid/read-mermaid';
export type { FileInput, FileOptions } from './text/source';
export { DagSyntaxError } from './text/syntax-error';
