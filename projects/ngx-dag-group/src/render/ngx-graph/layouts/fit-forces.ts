import type { PlacementRequest } from 'ngx-dag-group/internal';
import type { Simulation } from './simulations';
export function fitForces(_layout: Simulation, _request: PlacementRequest): void {}
