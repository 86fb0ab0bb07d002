import { XmDIALOG_FULL_APPLICATION_MODAL } from "../../../xm/constants.js";
import { XmCreateInformationDialog } from "../../../mwm/dialogs.js";
import { XtGetSubresources, XtSetValues } from "../../../xt/api/resources.js";
import { XtManageChild, XtNameToWidget, XtUnmanageChild } from "../../../xt/api/widgets.js";
import { resource } from "../../../xt/resources/resource.js";
import { string } from "../../../xt/resources/types.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import type { DtEditor } from "../editor.js";
import { DIALOGS, PARTS } from "../members.js";

/** A resource file can reword each, as `*DtEditor.messages.notFound`. `%s` is the subject. */
const MESSAGES = {
  notFound: resource("Message", string, 'There is no "%s" in the text.'),
  tooLong: resource("Message", string, "That would make the text too long."),
  badMargins: resource(
    "Message",
    string,
    "The margins must be whole numbers from 0 to %s,\nwith the left less than the right.",
  ),
  noMisspellings: resource("Message", string, "No misspelled words were found."),
  filterFailed: resource("Message", string, "The spelling could not be checked."),
};

/** A longer subject would make the dialog wider than the screen. */
const LONGEST_SUBJECT = 40;

/** The information dialog. */
export class Notice {
  private readonly box: Widget;

  constructor(private readonly editor: DtEditor) {
    this.box = XmCreateInformationDialog(editor, "information", {
      dialogStyle: XmDIALOG_FULL_APPLICATION_MODAL,
    });
    for (const name of ["Cancel", "Help"]) {
      const button = XtNameToWidget(this.box, name);
      if (button) XtUnmanageChild(button);
    }
    editor[PARTS].addDialog(this.box, "informationDialogTitle");
  }

  show(message: keyof typeof MESSAGES, subject: string): void {
    const wording = XtGetSubresources(this.editor, "messages", "Messages", MESSAGES)[message] ?? "";
    const characters = [...subject];
    const short =
      characters.length > LONGEST_SUBJECT
        ? `${characters.slice(0, LONGEST_SUBJECT).join("")}...`
        : subject;
    XtSetValues(this.box, { messageString: wording.split("%s").join(short) });
    XtManageChild(this.box);
  }

  reset(): void {
    XtUnmanageChild(this.box);
  }
}

export function inform(editor: DtEditor, message: keyof typeof MESSAGES, subject = ""): void {
  (editor[DIALOGS].notice ??= new Notice(editor)).show(message, subject);
}
