import { applyMoves, memo, type Drawing, type Moves } from 'ngx-dag-group/internal';
import type { Engine } from '../state/engine';
import { movesOf } from '../state/state';
import type { Layout } from './layout-runner';
import { Scene } from './scene';

/** Makes the picture of a drag in progress, in place of the one with the state's own moves. */
export type Preview = (layout: Layout, moves: Moves) => Drawing;

/** Makes scenes from layouts, by laying the manual positions or a drag's preview over them. */
export class SceneBuilder {
  private readonly drawingOf = memo((layout: Layout, moves: Moves, preview?: Preview) =>
    preview ? preview(layout, moves) : applyMoves(layout.base, layout.input, moves),
  );

  constructor(private readonly engine: Engine) {}

  /** It is `before` itself if nothing has changed. */
  build(layout: Layout, preview: Preview | undefined, before: Scene | undefined): Scene {
    const { store, displays } = this.engine;
    // A layout that failed leaves the last good picture, with its own state. So has one that answers a request.
    const current = (['graph', 'root', 'filter'] as const).every((key) => layout.state[key] === store.state[key]);
    const state = current && !layout.opening ? store.state : layout.state;
    const drawing = this.drawingOf(layout, movesOf(state), preview);
    return before?.drawing === drawing && before.state === state ? before : new Scene(state, drawing, displays);
  }
}
