import * as Xm from "xm-canvas";

export type Answer = "ok" | "other" | "cancel";

const MODAL = { dialogStyle: Xm.XmDIALOG_FULL_APPLICATION_MODAL, autoUnmanage: false };
const WORDING = { messageString: Xm.resource("MessageString", Xm.XmRString, "%s") };

function hide(box: Xm.Widget, ...buttons: string[]): void {
  for (const name of buttons) Xm.XtUnmanageChild(Xm.XtNameToWidget(box, name)!);
}

/** Shows a modal dialog until one of its buttons gives an answer, or it is closed. */
function answerOf<T>(
  box: Xm.Widget,
  listen: (answer: (value: T) => void) => void,
  closed: T,
): Promise<T> {
  return new Promise<T>((resolve) => {
    listen(resolve);
    for (const list of [Xm.XmNcancelCallback, Xm.XmNunmapCallback])
      Xm.XtAddCallback(box, list, () => resolve(closed));
    Xm.XtManageChild(box);
  }).finally(() => {
    Xm.XtUnmanageChild(box);
    Xm.XtDestroyWidget(Xm.XtParent(box)!);
  });
}

/** The resource file has the message, with `%s` for the subject. */
function showMessage(box: Xm.Widget, subject: string, other?: Xm.Widget): Promise<Answer> {
  const { messageString } = Xm.XtGetApplicationResources(box, WORDING);
  Xm.XtSetValues(box, { messageString: messageString!.split("%s").join(subject) });
  const listen = (answer: (value: Answer) => void): void => {
    Xm.XtAddCallback(box, Xm.XmNokCallback, () => answer("ok"));
    if (other) Xm.XtAddCallback(other, Xm.XmNactivateCallback, () => answer("other"));
  };
  return answerOf(box, listen, "cancel");
}

export function ask(
  parent: Xm.Widget,
  name: string,
  subject: string,
  hasOther = false,
): Promise<Answer> {
  const box = Xm.XmCreateQuestionDialog(parent, name, MODAL);
  hide(box, "Help");
  const other = hasOther ? Xm.XtCreateManagedWidget("other", Xm.PushButton, box) : undefined;
  return showMessage(box, subject, other);
}

export async function tell(
  create: typeof Xm.XmCreateErrorDialog,
  parent: Xm.Widget,
  name: string,
  subject: string = "",
): Promise<void> {
  const box = create(parent, name, MODAL);
  hide(box, "Cancel", "Help");
  await showMessage(box, subject);
}

/** Undefined if the user cancels. */
export function chooseFile(parent: Xm.Widget, name: string): Promise<string | undefined> {
  const box = Xm.XmCreateFileSelectionDialog(parent, name, MODAL);
  hide(box, "Help");
  const listen = (answer: (path: string | undefined) => void): void =>
    Xm.XtAddCallback(box, Xm.XmNokCallback, (_box, _client, { value }) => answer(String(value)));
  return answerOf(box, listen, undefined);
}
