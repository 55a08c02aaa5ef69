// The entry point `ngx-dag-group/formats`: readers for the files of diagram tools. It needs no Angular and no DOM.
export { readElk } from './elk/read-elk';
export { readGraphml } from './graphml/read-graphml';
export type { FileInput, FileOptions } from './text/source';
export { DagSyntaxError } from './text/syntax-error';
