import * as Xm from "xm-canvas";
import { showOne } from "./app.js";

/** A small editor that holds `contents` and has the keyboard. */
export function showEditor(contents = "", args = {}, options = {}) {
  const shown = showOne(Xm.DtCreateEditor, { columns: 30, rows: 5, ...args }, options);
  const editor = shown.widget;
  Xm.DtEditorSetContents(editor, contents);
  const part = (name) => Xm.XtNameToWidget(editor, `*${name}`);
  return {
    ...shown,
    editor,
    part,
    text: part("text"),
    contents: () => Xm.DtEditorGetContents(editor),
    selection: () => Xm.XmTextGetSelection(part("text")),
    isUnsaved: () => Xm.DtEditorCheckForUnsavedChanges(editor),
  };
}
