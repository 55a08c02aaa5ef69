const MEMBERS = {
  Edge: ['cdn', 'firewall', 'gateway'],
  Services: [
    'cart',
    'orders',
    'stock',
    'prices',
    'search',
    'users',
    'mail',
  ],
  Cache: ['c1', 'c2', 'c3', 'c4', 'c5', 'c6'],
};

const CALLS = `
  browser>cdn browser>firewall cdn>gateway firewall>gateway
  gateway>cart gateway>search
  cart>orders cart>prices cart>users orders>stock orders>mail
  search>prices search>stock users>mail
  prices>Cache orders>ledger
  c1>c2 c2>c3 c3>c4 c4>c5 c5>c6 c6>c1`;

/** A flow, a web of services and a ring: each wants another layout. */
export const SHOP = {
  combos: Object.keys(MEMBERS).map((id) => ({ id })),
  nodes: [
    { id: 'browser' },
    { id: 'ledger' },
    ...Object.entries(MEMBERS).flatMap(([combo, ids]) =>
      ids.map((id) => ({
        id,
        combo,
        style: { size: combo === 'Cache' ? [44, 32] : [84, 32] },
      })),
    ),
  ],
  edges: CALLS.trim()
    .split(/\s+/)
    .map((call) => call.split('>'))
    .map(([source, target]) => ({ source, target })),
};
