import type { ModalGrab } from "../../xt/app-context.js";
import type { Widget } from "../../xt/widgets/widget.js";

/** The grabs that a display's open dialogs hold, oldest first. */
class DialogGrabs {
  list: readonly ModalGrab[] = [];
}

function isModalGrab({ isExclusive, isSpringLoaded }: ModalGrab): boolean {
  return isExclusive && !isSpringLoaded;
}

/**
 * Brings the modal cascade into line with `held`. XtRemoveGrab will not do, since it takes every
 * later grab with it and dialogs close in any order.
 */
function hold({ app, display }: Widget, held: readonly ModalGrab[]): void {
  const own = display.extension(DialogGrabs);
  const grabs = app.modalGrabs.filter((grab) => held.includes(grab) || !own.list.includes(grab));
  // Beneath any menu that is up, so as to outlast it.
  const menuAt = grabs.findIndex((grab) => grab.isSpringLoaded);
  grabs.splice(menuAt < 0 ? grabs.length : menuAt, 0, ...held.filter((g) => !grabs.includes(g)));
  // With nothing modal before it, a modeless dialog's grab would shut out all the rest.
  app.modalGrabs = grabs.filter(
    (grab, at) => !held.includes(grab) || grabs.slice(0, at + 1).some(isModalGrab),
  );
  own.list = held.filter((grab) => app.modalGrabs.includes(grab));
  display.layoutChanged(display.root);
}

/** A modal dialog shuts out all that came before it. A modeless one stays open to input beside it. */
export function joinCascade(shell: Widget, isModal: boolean): void {
  const grab = { widget: shell, isExclusive: isModal, isSpringLoaded: false };
  hold(shell, [...shell.display.extension(DialogGrabs).list, grab]);
}

export function leaveCascade(shell: Widget): void {
  const { list } = shell.display.extension(DialogGrabs);
  hold(
    shell,
    list.filter(({ widget }) => widget !== shell),
  );
}
