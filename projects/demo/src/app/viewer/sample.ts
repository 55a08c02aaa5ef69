import { chains, within } from '../common/sketch';

/** The nightly jobs of an imaginary online shop. */
export const SAMPLE = {
  combos: [
    ...within(null, { sources: 'Sources', ml: 'Recommendations', analytics: 'Analytics', publish: 'Publish' }),
    ...within('ml', { features: 'Features', training: 'Training' }),
    ...within('analytics', { warehouse: 'Warehouse', reports: 'Reports' }),
    { id: 'quality', combo: 'analytics', data: { label: 'Quality checks' }, style: { collapsed: true } },
  ],
  nodes: [
    ...within('sources', { clicks: 'Clicks', catalog: 'Catalog', orders: 'Orders', payments: 'Payments' }),
    ...within('features', { sessions: 'Sessions', embed: 'Embeddings', shoppers: 'Shoppers', products: 'Products' }),
    ...within('training', { ranker: 'Train ranker', recall: 'Train recall', evaluate: 'Evaluate' }),
    ...within('warehouse', { clean: 'Clean', reconcile: 'Reconcile', sales: 'Sales', ledger: 'Ledger' }),
    ...within('quality', { fresh: 'Freshness', totals: 'Totals', signoff: 'Sign off' }),
    ...within('reports', { forecast: 'Forecast', cohorts: 'Cohorts', summary: 'Summary' }),
    ...within('publish', { api: 'Shop API', mail: 'Newsletter', dashboard: 'Dashboard' }),
  ],
  edges: chains(
    'clicks sessions shoppers ranker evaluate api',
    'catalog embed products recall evaluate mail',
    'sessions products',
    'orders clean sales forecast summary dashboard',
    'payments reconcile ledger totals signoff dashboard',
    'clean ledger fresh signoff',
    'sales cohorts summary',
  ),
};
