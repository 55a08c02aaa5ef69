export { DagGroupHarness, type DagGroupHarnessFilters } from './dag-group-harness';
export { DagEdgeHarness, DagElementHarness, type DagElementFilters } from './element-harness';
export { DagComboHarness, DagItemHarness, DagNodeHarness } from './item-harness';
