// The entry point `ngx-dag-group/formats`: readers for the files of diagram tools. It needs no Angular and no DOM.
export type { FileInput, FileOptions } from './text/source';
export { DagSyntaxError } from './text/syntax-error';
