// What every example in the manual may use without declaring it.
import type { ComboService } from 'ngx-dag-group';
import type { Graph } from 'ngx-dag-group/core';

export declare const service: ComboService;
export declare const graph: Graph;
export declare const data: {
  nodes: { id: string; combo?: string }[];
  edges: { source: string; target: string }[];
  combos: { id: string; combo?: string }[];
};
