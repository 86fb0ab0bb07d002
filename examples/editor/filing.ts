import * as Xm from "xm-canvas";
import { ask, chooseFile, tell } from "./questions.js";

const UNTITLED = "untitled.txt";
/** The same limit as the widget has for the files that it reads. */
const LARGEST_IMPORT = 32 * 1024 * 1024;

/** The commands of the File menu. None of them loses a change without asking. */
export class Filing {
  /** Where Save writes. A new or imported text has no such place yet. */
  private path: string | undefined;
  private name = UNTITLED;

  constructor(
    private readonly editor: Xm.DtEditor,
    private readonly picker: HTMLInputElement,
  ) {
    picker.addEventListener("change", () => void this.takeImport());
    addEventListener("beforeunload", (event) => {
      if (Xm.DtEditorCheckForUnsavedChanges(editor)) event.preventDefault();
    });
  }

  async startNew(): Promise<void> {
    if (!(await this.mayLoseText())) return;
    Xm.DtEditorReset(this.editor);
    this.nowHolds("Started", UNTITLED);
  }

  async open(): Promise<void> {
    const path = (await this.mayLoseText()) && (await chooseFile(this.editor, "openBox"));
    if (path) await this.load(path);
  }

  async load(path: string): Promise<void> {
    const code = Xm.DtEditorSetContentsFromFile(this.editor, path);
    if (code === Xm.DtEDITOR_NO_ERRORS || code === Xm.DtEDITOR_READ_ONLY_FILE)
      this.nowHolds("Opened", path, path);
    else await tell(Xm.XmCreateErrorDialog, this.editor, "notOpened", path);
  }

  /** This and `saveAs` say whether the text was saved. */
  save(): Promise<boolean> {
    return this.path ? this.write(this.path, true) : this.saveAs();
  }

  async saveAs(): Promise<boolean> {
    const path = await chooseFile(this.editor, "saveBox");
    return path ? this.write(path, false) : false;
  }

  /** A browser opens its picker only straight after a click or a key, so the question comes afterwards. */
  import(): void {
    this.picker.click();
  }

  /** As data, the text has the encoding and the line ends that it came with. */
  download(): void {
    const content: Xm.DtEditorContentRec = { type: Xm.DtEDITOR_DATA };
    // The page cannot know that the download was kept, so the text does not count as saved.
    Xm.DtEditorGetContents(this.editor, content, false, false);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content.value!.data!.buf as BlobPart]));
    link.download = this.name;
    link.click();
    // Some browsers fetch the link only after asking the user.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    this.nowHolds("Downloaded", this.name, this.path);
  }

  private async takeImport(): Promise<void> {
    const [file] = this.picker.files ?? [];
    if (!file) return;
    const fits = file.size <= LARGEST_IMPORT;
    const bytes = fits ? await file.arrayBuffer().catch(() => undefined) : undefined;
    // Or the same file could not be picked twice.
    this.picker.value = "";
    if (!bytes) return tell(Xm.XmCreateErrorDialog, this.editor, "notOpened", file.name);
    if (!(await this.mayLoseText())) return;
    const value = { data: { buf: new Uint8Array(bytes) } };
    Xm.DtEditorSetContents(this.editor, { type: Xm.DtEDITOR_DATA, value });
    this.nowHolds("Imported", file.name);
  }

  private async write(path: string, mayOverwrite: boolean): Promise<boolean> {
    const code = Xm.DtEditorSaveContentsToFile(this.editor, path, mayOverwrite, false, true);
    if (code === Xm.DtEDITOR_WRITABLE_FILE)
      return (await ask(this.editor, "overwrite", path)) === "ok" && this.write(path, true);
    if (code === Xm.DtEDITOR_NO_ERRORS) this.nowHolds("Saved", path, path);
    else await tell(Xm.XmCreateErrorDialog, this.editor, "notSaved", path);
    return code === Xm.DtEDITOR_NO_ERRORS;
  }

  private async mayLoseText(): Promise<boolean> {
    if (!Xm.DtEditorCheckForUnsavedChanges(this.editor)) return true;
    const answer = await ask(this.editor, "unsaved", this.name, true);
    return answer === "ok" ? this.save() : answer === "other";
  }

  private nowHolds(verb: string, name: string, path?: string): void {
    this.name = name.slice(name.lastIndexOf("/") + 1);
    this.path = path;
    Xm.XmTextFieldSetString(Xm.DtEditorGetMessageTextFieldID(this.editor), `${verb} ${this.name}`);
    Xm.DtEditorTraverseToEditor(this.editor);
  }
}
