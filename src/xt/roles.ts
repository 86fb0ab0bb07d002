import { RECORD } from "./widgets/members.js";
import type { Widget } from "./widgets/widget.js";

/** Names a capability that widgets of unrelated classes may have, as a trait does in Motif. `Role` is what it offers. */
export class RoleKey<Role> {
  /** Only for the compiler, which would otherwise take any key for any other. */
  declare private readonly role: Role;

  /** The name is for whoever is debugging: two keys are never the same. */
  constructor(readonly name: string) {}
}

/** A row of a class's `roles` table. */
export interface RoleEntry {
  readonly key: RoleKey<unknown>;
  readonly provide: (widget: never) => unknown;
}

/**
 * Declares, in a class's `roles` table, that its widgets have a role. `provide` is called each time
 * that one is asked, and may decline with undefined. Subclasses inherit the role, and may replace it.
 */
export function provideRole<Role, W extends Widget>(
  key: RoleKey<Role>,
  provide: (widget: W) => NoInfer<Role> | undefined,
): RoleEntry {
  return { key, provide };
}

/** What a widget offers in a role; undefined if it does not have it, or there is no widget. */
export function roleOf<Role>(
  widget: Widget | null | undefined,
  key: RoleKey<Role>,
): Role | undefined {
  return widget?.[RECORD].roles.get(key)?.(widget as never) as Role | undefined;
}
