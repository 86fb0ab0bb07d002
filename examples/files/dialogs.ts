import * as Xm from "xm-canvas";

/** Shows a dialog that is destroyed when it has closed. Its modality and its words are resources. */
function show(box: Xm.BulletinBoard, ...unwanted: string[]): void {
  for (const name of ["Help", ...unwanted]) Xm.XtUnmanageChild(Xm.XtNameToWidget(box, name)!);
  Xm.XtAddCallback(box, Xm.XmNunmapCallback, () => Xm.XtDestroyWidget(Xm.XtParent(box)!));
  Xm.XtManageChild(box);
}

/** Without a message, it has the resource file's. */
export function tell(parent: Xm.Widget, name: string, messageString?: string): void {
  show(
    Xm.XmCreateInformationDialog(parent, name, messageString ? { messageString } : {}),
    "Cancel",
  );
}

export function confirm(parent: Xm.Widget, name: string, question: string, act: () => void): void {
  show(Xm.XmCreateQuestionDialog(parent, name, { messageString: question, okCallback: act }));
}

/** Asks for a name until `take` has no objection to it, or the user gives up. */
export function askName(
  parent: Xm.Widget,
  name: string,
  suggestion: string,
  take: (name: string) => string | undefined,
): void {
  const box = Xm.XmCreatePromptDialog(parent, name, {
    textString: suggestion,
    autoUnmanage: false,
    cancelCallback: Xm.XtUnmanageChild,
    okCallback(self, _clientData, { value }) {
      const messageString = take(String(value).trim());
      if (messageString) show(Xm.XmCreateErrorDialog(self, "error", { messageString }), "Cancel");
      else Xm.XtUnmanageChild(self);
    },
  });
  show(box);
  Xm.XmTextSetSelection(Xm.XtNameToWidget(box, "Text")!, 0, suggestion.length, Xm.CurrentTime);
}
