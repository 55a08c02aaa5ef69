import type { EdgeInput } from 'ngx-dag-group';

/** For each column, the columns that it is computed from. */
type Columns = Record<string, string[]>;

const SCHEMAS: Record<string, Record<string, Columns>> = {
  Sources: {
    docks: { id: [], street: [], slots: [] },
    hires: { dock: [], began: [], ended: [], rider: [] },
    riders: { id: [], plan: [] },
  },
  Models: {
    stations: {
      id: ['docks.id'],
      name: ['docks.street'],
      capacity: ['docks.slots'],
    },
    trips: {
      station: ['hires.dock'],
      day: ['hires.began'],
      minutes: ['hires.began', 'hires.ended'],
      rider: ['hires.rider', 'riders.id'],
      tariff: ['riders.plan'],
    },
  },
  Reports: {
    demand: {
      station: ['stations.name'],
      load: ['stations.capacity', 'trips.station'],
      day: ['trips.day'],
    },
    invoices: {
      month: ['trips.day'],
      amount: ['trips.minutes', 'trips.tariff'],
      rider: ['trips.rider'],
    },
  },
};

const TABLES = Object.entries(SCHEMAS).flatMap(([combo, tables]) =>
  Object.entries(tables).map(([id, columns]) => ({
    id,
    combo,
    columns,
  })),
);

function edgesInto(target: string, columns: Columns): EdgeInput[] {
  return Object.entries(columns).flatMap(([targetPort, inputs]) =>
    inputs.map((input) => {
      const [source, sourcePort] = input.split('.');
      return { source, target, style: { sourcePort, targetPort } };
    }),
  );
}

export const BIKE_HIRE = {
  combos: Object.keys(SCHEMAS).map((id) => ({ id })),
  nodes: TABLES.map(({ id, combo, columns }) => ({
    id,
    combo,
    data: { columns: Object.keys(columns) },
  })),
  edges: TABLES.flatMap(({ id, columns }) => edgesInto(id, columns)),
};
