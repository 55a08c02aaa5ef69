import { DagError, type Box, type ElementDisplay, type Point } from 'ngx-dag-group/core';
import type { Drawing, LayoutInput } from 'ngx-dag-group/internal';

/** What the service asks of the view that shows it, since only that knows sizes and the page. None changes the state. */
export interface ViewQueries {
  /** The layout of the present state, before manual positions. None if laying out has never worked. */
  layout(): { readonly input: LayoutInput; readonly base: Drawing } | undefined;
  boxOf(reference: string): Box | undefined;
  toGraph(client: Point): Point;
  toClient(point: Point): Point;
  elementAt(client: Point): ElementDisplay | null;
}

/** Throws the error of a method that has no answer without a view. */
export function noView(method: string): never {
  throw new DagError('no-view', `${method} needs a <dag-group> that has been rendered. Wait for its settled output.`);
}
