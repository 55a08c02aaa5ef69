import type { GraphInput } from 'ngx-dag-group/core';
import { chains, within } from '../shared/sketch';

/** What the page starts with: three regions, of which it knows only the names. */
export const REGIONS = {
  combos: within(null, { europe: 'Europe', america: 'America', asia: 'Asia' }),
  nodes: within(null, { dns: 'DNS', archive: 'Archive' }),
  edges: chains('dns europe', 'dns america', 'dns asia'),
};

/** What an imaginary server knows of a region or of its cluster. */
export function membersOf(id: string): GraphInput {
  const [region, cluster] = id.split('/');
  const local = (path: string): string => path.replace(/\w+/g, (name) => `${region}/${name}`);
  if (cluster) {
    return {
      nodes: within(id, { [local('web')]: 'Web', [local('api')]: 'API', [local('worker')]: 'Worker' }),
      edges: chains(local('web api'), local('web worker')),
    };
  }
  return {
    combos: within(id, { [local('cluster')]: 'Cluster' }),
    nodes: within(id, { [local('gateway')]: 'Gateway', [local('db')]: 'Database' }),
    edges: chains(`${local('gateway cluster db')} archive`),
  };
}
