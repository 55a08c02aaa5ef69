import { parentOf, type Current } from '../current';
import type { UserCommands } from '../user-commands';

/** What a gesture points at, and whether it could end there. */
export interface Aim {
  /** `null` for the top level. */
  readonly at: string | null;
  readonly allowed: boolean;
  /** The combo that takes the items in place of one that refuses. */
  readonly instead?: string | null;
}

/** Shows what is being dragged or connected, and whether it may go where it is aimed, as flags and by the cursor. */
export class DropFeedback {
  constructor(
    private readonly current: Current,
    private readonly commands: Pick<UserCommands, 'setFlags'>,
    private readonly showRefusalCursor: (refusing: boolean) => void,
  ) {}

  /** Flags the items that are on their way, and with `regrouping` the combos that they come from. */
  showLifted(ids: readonly string[], { regrouping = false } = {}): void {
    const origins = regrouping ? ids.flatMap((id) => parentOf(this.current, id) ?? []) : [];
    this.commands.setFlags({ dragging: ids, 'drop-origin': origins });
    this.showAim({ at: null, allowed: true });
  }

  showAim({ at, allowed, instead }: Aim): void {
    const target = allowed ? at : instead;
    this.commands.setFlags({ 'drop-target': target ? [target] : [], 'drop-refused': at && !allowed ? [at] : [] });
    this.showRefusalCursor(!allowed && !instead);
  }

  clear(): void {
    this.showLifted([]);
  }
}
