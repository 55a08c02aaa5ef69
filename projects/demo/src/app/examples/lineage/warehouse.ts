interface Table {
  readonly id: string;
  readonly combo: string;
  readonly data: { rows: string; columns: string[][] };
}

function table(
  combo: string,
  id: string,
  rows: string,
  ...columns: string[]
): Table {
  const data = {
    rows,
    columns: columns.map((each) => each.split(' ')),
  };
  return { id, combo, data };
}

export const WAREHOUSE = {
  combos: [
    { id: 'Raw' },
    { id: 'Shop', combo: 'Raw' },
    { id: 'Support desk', combo: 'Raw', style: { collapsed: true } },
    { id: 'Staging' },
    { id: 'Marts' },
  ],
  nodes: [
    table(
      'Shop',
      'orders',
      '2.4M',
      'id int',
      'user_id int',
      'placed date',
    ),
    table('Shop', 'payments', '2.6M', 'order_id int', 'cents int'),
    table('Shop', 'users', '310k', 'id int', 'country text'),
    table('Support desk', 'tickets', '48k', 'id int', 'user_id int'),
    table(
      'Support desk',
      'ratings',
      '19k',
      'ticket_id int',
      'stars int',
    ),
    table(
      'Staging',
      'paid_orders',
      '2.3M',
      'id int',
      'user_id int',
      'total money',
    ),
    table('Staging', 'customers', '298k', 'id int', 'region text'),
    table('Staging', 'cases', '48k', 'user_id int', 'stars int'),
    table('Marts', 'revenue', '1.1k', 'day date', 'total money'),
    table(
      'Marts',
      'lifetime_value',
      '298k',
      'user_id int',
      'value money',
    ),
    table('Marts', 'churn_risk', '298k', 'user_id int', 'risk float'),
  ],
  edges: [
    { source: 'orders', target: 'paid_orders' },
    { source: 'payments', target: 'paid_orders' },
    { source: 'users', target: 'customers', data: { label: 'dedupe' } },
    { source: 'tickets', target: 'cases' },
    { source: 'ratings', target: 'cases' },
    {
      source: 'paid_orders',
      target: 'revenue',
      data: { label: 'by day' },
    },
    { source: 'paid_orders', target: 'lifetime_value' },
    { source: 'customers', target: 'lifetime_value' },
    { source: 'customers', target: 'churn_risk' },
    { source: 'cases', target: 'churn_risk' },
  ],
};
