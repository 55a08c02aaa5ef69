export const PIPELINE = {
  nodes: [{ id: 'checkout' }, { id: 'compile', combo: 'build' }, { id: 'link', combo: 'build' }, { id: 'deploy' }],
  edges: [
    { source: 'checkout', target: 'compile' },
    { source: 'compile', target: 'link' },
    { source: 'link', target: 'deploy' },
  ],
  combos: [{ id: 'build' }],
};
