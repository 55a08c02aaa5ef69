import { DagError, type Box, type ElementDisplay, type Point } from 'ngx-dag-group/core';

/** What the service asks of the view that shows it, since only that knows sizes and the page. None changes the state. */
export interface ViewQueries {
  boxOf(reference: string): Box | undefined;
  toGraph(client: Point): Point;
  toClient(point: Point): Point;
  elementAt(client: Point): ElementDisplay | null;
}

/** Throws the error of a method that has no answer without a view. */
export function noView(method: string): never {
  throw new DagError('no-view', `${method} needs a <dag-group> that has been rendered. Wait for its settled output.`);
}
