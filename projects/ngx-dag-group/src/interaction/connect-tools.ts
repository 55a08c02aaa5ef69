import { InjectionToken } from '@angular/core';
import type { Sizes } from '../layout/sizes';
import type { RenderLoop } from '../render/render-loop';
import type { Displays } from '../state/selectors/displays';
import type { Camera } from '../viewport/camera';
import type { DropFeedback } from './gestures/drop-feedback';
import type { Overlay } from './gestures/overlay';
import { PickAndPlace, type PickAndPlaceNeeds } from './gestures/pick-and-place';
import type { Narrator } from './narrator';
import type { Permissions } from './permissions';
import { ConnectHandle, type Handles } from './pointer/connect-handle';

export interface ConnectToolNeeds extends PickAndPlaceNeeds {
  readonly permissions: Permissions;
  readonly narrator: Narrator;
  readonly feedback: DropFeedback;
  readonly overlay: Pick<Overlay, 'svg' | 'showLine' | 'clear'>;
  readonly camera: Pick<Camera, 'toView' | 'viewport' | 'area'>;
  readonly loop: Pick<RenderLoop, 'flush' | 'drawn'>;
  readonly displays: Pick<Displays, 'fold' | 'wholePorts'>;
  readonly sizes: Pick<Sizes, 'measure'>;
}

/** Creates the parts by which people make edges: with a drag, and with none. */
export type ConnectTools = (needs: ConnectToolNeeds) => { handles: Handles; pickAndPlace: PickAndPlace };

/** A directive on the component provides other tools, which so stay out of a plain viewer's bundle. */
export const CONNECT_TOOLS = new InjectionToken<ConnectTools>('CONNECT_TOOLS');

/** These join whole items. */
export const itemTools: ConnectTools = (needs) => ({
  handles: new ConnectHandle(needs),
  pickAndPlace: new PickAndPlace(needs),
});
