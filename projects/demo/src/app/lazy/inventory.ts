import type { EdgeInput, NodeInput } from 'ngx-dag-group/core';
import { chains, within } from '../common/sketch';

interface Part {
  readonly nodes: NodeInput[];
  readonly combos: NodeInput[];
  readonly edges: EdgeInput[];
}

/** What an imaginary server knows of a region, or of the cluster in it. */
export function membersOf(id: string): Part {
  const [region, cluster] = id.split('/');
  const local = (path: string): string => path.replace(/\w+/g, (name) => `${region}/${name}`);
  if (cluster) {
    return {
      combos: [],
      nodes: within(id, { [local('web')]: 'Web', [local('api')]: 'API', [local('worker')]: 'Worker' }),
      edges: [],
    };
  }
  return {
    combos: within(id, { [local('cluster')]: 'Cluster' }),
    nodes: within(id, { [local('gateway')]: 'Gateway', [local('db')]: 'Database' }),
    // The members of the cluster come later, and these edges appear with them.
    edges: chains(local('gateway cluster db'), `${local('db')} archive`, local('web api'), local('web worker')),
  };
}

const EUROPE = membersOf('europe');

/** What the page starts with: one region, and the names of two more. */
export const REGIONS: Part = {
  combos: [...within(null, { europe: 'Europe', america: 'America', asia: 'Asia' }), ...EUROPE.combos],
  nodes: [...within(null, { dns: 'DNS', archive: 'Archive' }), ...EUROPE.nodes],
  edges: [...chains('dns europe', 'dns america', 'dns asia'), ...EUROPE.edges],
};
