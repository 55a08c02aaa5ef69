import type { DagProblem, LayoutSettings } from 'ngx-dag-group/core';
import { DEFAULT_SETTINGS, isAspectRatio, isDirection, isGap } from 'ngx-dag-group/internal';

/** The settings, with the default in place of each one that cannot be used. */
export function checkedSettings(settings: LayoutSettings, report: (problem: DagProblem) => void): LayoutSettings {
  const checked = <K extends keyof LayoutSettings>(name: K, usable: boolean, wanted: string): LayoutSettings[K] => {
    const message = `The input ${name} must be ${wanted}, not ${String(settings[name])}.`;
    if (!usable) report({ severity: 'error', code: 'bad-option', message, ids: [] });
    return (usable ? settings : DEFAULT_SETTINGS)[name];
  };
  const gap = (name: 'nodeGap' | 'rankGap'): number => checked(name, isGap(settings[name]), 'a number of 0 or more');
  const direction = checked('direction', isDirection(settings.direction), 'LR, RL, TB or BT');
  const isUsable = settings.aspectRatio === undefined || isAspectRatio(settings.aspectRatio);
  const aspectRatio = checked('aspectRatio', isUsable, 'a number above 0, or "auto"');
  const isRouting = [undefined, 'direct', 'orthogonal'].includes(settings.edgeRouting);
  const edgeRouting = checked('edgeRouting', isRouting, '"direct" or "orthogonal"');
  return { ...settings, direction, aspectRatio, edgeRouting, nodeGap: gap('nodeGap'), rankGap: gap('rankGap') };
}
