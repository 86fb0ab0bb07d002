import type { Rect } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtSetValues } from "../../xt/api/resources.js";
import type { callbackList } from "../../xt/callbacks.js";
import { requireClass, searchFor } from "../../xt/names.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmCR_APPLY, XmCR_NONE } from "../constants.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import type { List } from "../list/list.js";
import { XmListDeselectAllItems, XmListSelectPos, XmListSetPos } from "../list/selection-api.js";
import { XmSTATIC } from "../scrolling/constants.js";
import { asXmString, XmString, type XmStringLike } from "../strings/xm-string.js";
import { XmTextSetString } from "../text/api.js";
import { focusOf } from "../traversal/focus.js";
import * as Xm from "./constants.js";
import { dialogCreatorOf } from "./dialog-creator.js";
import { columnRows, refineColumns, type Columns } from "./file-layout.js";
import { differs, pathWidth, scrollToNames } from "./file-lists.js";
import { pathFrom } from "./file-patterns.js";
import { FILE_FORWARDED, fileResources, overridden } from "./file-resources.js";
import {
  requestOf,
  searchDataOf,
  type XmFileSearchRequest,
  type XmFileSelectionBoxCallbackStruct,
} from "./file-search.js";
import type { Forwarding } from "./parts.js";
import type { Cell, Row } from "./row-layout.js";
import { SELECTION_PARTS, SelectionBox, windowOf } from "./selection-box.js";

const PART_NAMES = new Map([
  ...SELECTION_PARTS,
  [Xm.XmDIALOG_DIR_LIST, "DirList"],
  [Xm.XmDIALOG_DIR_LIST_LABEL, "Dir"],
  [Xm.XmDIALOG_FILTER_LABEL, "FilterLabel"],
  [Xm.XmDIALOG_FILTER_TEXT, "FilterText"],
]);

/** These fields hold only what was last given; XtGetValues asks the parts. */
type Passed =
  "dirMask" | "dirListItems" | "dirListItemCount" | "dirListLabelString" | "filterLabelString";

type FileCallbacks = ReturnType<typeof callbackList<XmFileSelectionBoxCallbackStruct>>;

export interface FileSelectionBox extends Omit<Resources<typeof fileResources>, Passed> {
  // The inherited callbacks get more to go on here.
  readonly "resource:applyCallback"?: FileCallbacks;
  readonly "resource:cancelCallback"?: FileCallbacks;
  readonly "resource:noMatchCallback"?: FileCallbacks;
  readonly "resource:okCallback"?: FileCallbacks;
}
/** @internal */
export interface FileSelectionBox extends Pick<Resources<typeof fileResources>, Passed> {}

/** A selection box that lists the display's directories and files. */
export class FileSelectionBox extends SelectionBox {
  static override readonly className: string = "XmFileSelectionBox";
  static override readonly resources: ResourceTable = { ...overridden, ...fileResources };

  /** The item that stands in an empty list of files. */
  private placeholder: XmString | undefined = undefined;
  private isSearching = false;

  /** @internal */
  protected override get forwarded(): Forwarding {
    return FILE_FORWARDED;
  }

  private get isRelative(): boolean {
    return this.pathMode === Xm.XmPATH_MODE_RELATIVE;
  }

  private get isEmpty(): boolean {
    return this.list?.itemCount === 1 && this.list.items[0] === this.placeholder;
  }

  private get dirList(): List | undefined {
    return this.parts.get("DirList");
  }

  override initialize(given: Given): void {
    this.dialogType = Xm.XmDIALOG_FILE_SELECTION;
    this.listLabelString ??= XmString.parse("Files");
    this.applyLabelString ??= XmString.parse("Filter");
    super.initialize(given);
    // Motif labels this button once it has its ring, which leaves it a little larger.
    XtSetValues(this.parts.get("Apply")!, { labelString: this.applyLabelString });
    this.addLabel("FilterLabel", this.filterLabelString ?? "Filter");
    this.addLabel("Dir", this.dirListLabelString ?? "Directories");
    this.addField("FilterText");
    XtAddCallback(
      this.addList("DirList", given),
      "browseSelectionCallback",
      (_list, _data, { item }) => this.directoryChosen(String(item)),
    );
    if (this.isRelative) {
      this.addLabel("DirL", this.dirTextLabelString ?? "Directory");
      this.addField("DirText");
    }
    const { dirMask: mask, directory: dir, pattern } = this;
    this.directory = this.pattern = null;
    this.search({ mask, dir, pattern });
    if (!this.directoryValid) this.showFailedStart(dir, pattern);
  }

  /** Down one column and then the other, so that each label comes just before what it names. */
  override readingOrder(): RectObj[] {
    const order = super.readingOrder();
    const { dirs, files, dirLabel, fileLabel, filter } = this.columns();
    const cells = [filter?.label, filter?.field, dirLabel, dirs, fileLabel, files];
    const columns = cells.flatMap((cell) => cell?.key ?? []);
    const at = order.findIndex((child) => columns.includes(child));
    return order.filter((child) => !columns.includes(child)).toSpliced(at, 0, ...columns);
  }

  /** @internal */
  files(): XmString[] {
    return this.isEmpty ? [] : (this.list?.items ?? []);
  }

  /** @internal */
  mask(): XmString {
    return XmString.parse(this.textOf("FilterText"));
  }

  /** @internal */
  override value(): XmString {
    const text = this.textOf("Text");
    return XmString.parse(this.isRelative ? pathFrom(String(this.directory ?? ""), text) : text);
  }

  /** @internal */
  override steeredList(): List | undefined {
    return this.isFiltering() ? this.dirList : this.isEmpty ? undefined : this.list;
  }

  /** @internal */
  override restoreText(): void {
    if (this.isFiltering())
      this.showFilter(String(this.directory ?? ""), String(this.pattern ?? ""));
    else if (this.isEmpty) this.showText("Text", "");
    else super.restoreText();
  }

  /** @internal */
  search(known: Partial<XmFileSearchRequest>): void {
    // A procedure that sets `directory` or `pattern` must not start another search.
    if (this.isSearching) return;
    this.isSearching = true;
    const run = (): void => this.runSearch(requestOf(known));
    this.app.holdDestruction(() =>
      this.holdLayout(() => this.app.guard("a search procedure", this, run)),
    );
    this.isSearching = false;
    this.refit();
    this.fitted();
  }

  /** @internal Searches with whatever the user has typed. */
  searchAsTyped(reason: number, event: XEvent | null): void {
    const filter = this.textOf("FilterText");
    const typed = this.isRelative
      ? { dir: this.textOf("DirText"), pattern: filter }
      : { mask: filter };
    this.search({ reason, event, ...typed });
  }

  /** @internal */
  protected override updateParts(given: Given, old: this): void {
    if (this.pathMode !== old.pathMode) complain(this, "pathMode cannot change after creation");
    this.pathMode = old.pathMode;
    const { directory, pattern } = this;
    super.updateParts(given, old);
    for (const field of ["FilterText", "DirText"])
      this.parts.forward({ textColumns: [field, "columns"] }, given);
    this.parts.forward({ listVisibleItemCount: ["DirList", "visibleItemCount"] }, given);
    if (this.isEmpty && given.has("noMatchString")) this.showPlaceholder();
    const isAsked =
      given.has("dirMask") ||
      hasChanged<FileSelectionBox>(this, old, [
        "directory",
        "pattern",
        "fileTypeMask",
        "fileFilterStyle",
      ]);
    if (!isAsked || this.isSearching) return;
    [this.directory, this.pattern] = [old.directory, old.pattern];
    this.search({
      mask: given.has("dirMask") ? this.dirMask : null,
      dir: directory === old.directory ? null : (directory ?? ""),
      pattern: pattern === old.pattern ? null : (pattern ?? ""),
    });
  }

  /** @internal Return searches while the focus is on something that makes up the filter. */
  protected override standingDefault(): Widget | null {
    const filter = this.parts.get<RectObj>("Apply");
    return filter?.isManaged && this.isFiltering() ? filter : super.standingDefault();
  }

  /** @internal */
  protected override itemChosen(item: XmString): void {
    if (this.isEmpty) XmListDeselectAllItems(this.list!);
    else super.itemChosen(item);
  }

  /** @internal */
  protected override itemActivated(item: XmString, event: XEvent): void {
    if (!this.isEmpty || item !== this.list?.items[0]) super.itemActivated(item, event);
  }

  /** @internal */
  protected override applyPressed(event: XEvent | null): void {
    this.searchAsTyped(XmCR_APPLY, event);
    super.applyPressed(event);
  }

  /** @internal */
  protected override callData(
    reason: number,
    event: XEvent | null,
  ): XmFileSelectionBoxCallbackStruct {
    const [directory, pattern] = [String(this.directory ?? ""), String(this.pattern ?? "")];
    const value = this.textOf("Text") && String(this.value());
    return searchDataOf({ reason, event }, value, directory, pattern, String(this.mask()));
  }

  /** @internal */
  protected override listArgs(name: string): Record<string, unknown> {
    const search = searchFor(this).below(`${name}SW`, "XmScrolledWindow").below(name, "XmList");
    const isChosen = search.matches("scrollBarDisplayPolicy", "ScrollBarDisplayPolicy").length > 0;
    const scrollBarDisplayPolicy = isChosen || this.isRelative ? undefined : XmSTATIC;
    return { ...super.listArgs(name), scrollBarDisplayPolicy };
  }

  /** @internal */
  protected override listRows(): Row<RectObj>[] {
    const columns = this.columns();
    return [
      ...this.labelledRows("DirL", "DirText"),
      ...(columns.filter ? [] : this.labelledRows("FilterLabel", "FilterText")),
      ...columnRows(columns, this),
    ];
  }

  /** @internal */
  protected override refine(boxes: Map<RectObj, Rect>, width: number): void {
    refineColumns(boxes, this.columns(), width, this);
  }

  /** @internal */
  protected override fitted(): void {
    for (const list of [this.dirList, this.list]) scrollToNames(list, this.directory);
  }

  private columns(): Columns<RectObj> {
    const { dirs, files } = this.listCells();
    const [dirLabel, fileLabel, label, field] = ["Dir", "Items", "FilterLabel", "FilterText"].map(
      (name) => this.cellsOf(name)[0],
    );
    const lists = { dirs, files, fileLabel };
    if (!this.isRelative || !dirs || !files) return { ...lists, dirLabel };
    // With the filter taken away, the directories' label moves up into its label's place.
    if (!label && !field)
      return { ...lists, dirLabel: undefined, filter: { label: dirLabel, field } };
    return { ...lists, dirLabel, filter: { label, field } };
  }

  /** Side by side, the lists ask for no room for the directory's path, which is scrolled out of sight. */
  private listCells(): Pick<Columns<RectObj>, "dirs" | "files"> {
    const [dirs] = this.cellsOf(windowOf(this.dirList));
    const [files] = this.cellsOf(windowOf(this.list));
    if (!dirs || !files || !this.list) return { dirs, files };
    const hidden = this.isRelative ? 0 : pathWidth(this.list, this.directory);
    const narrowed = (cell: Cell<RectObj>): Cell<RectObj> => {
      const { width } = this.preferenceOf(cell.key);
      return { ...cell, width: width > hidden ? width - hidden : width };
    };
    return { dirs: narrowed(dirs), files: this.isEmpty ? files : narrowed(files) };
  }

  private isFiltering(): boolean {
    const { item } = focusOf(this);
    return ["FilterText", "DirText", "DirList"].some((name) => item === this.parts.get(name));
  }

  private showPlaceholder(): void {
    this.placeholder = asXmString(this.noMatchString);
    XtSetValues(this.list!, { items: [this.placeholder] });
  }

  /** With no directory to show, the filter stays as the program gave it. */
  private showFailedStart(directory: XmString | null, pattern: XmString | null): void {
    if (this.list?.itemCount === 0) this.showPlaceholder();
    for (const [name, text] of Object.entries({ DirText: directory, FilterText: pattern })) {
      const field = this.parts.get(name);
      if (field) XmTextSetString(field, String(text ?? ""));
    }
  }

  private showFilter(directory: string, pattern: string): void {
    this.showText("DirText", directory);
    this.showText("FilterText", this.isRelative ? pattern : directory + pattern);
  }

  private directoryChosen(item: string): void {
    const dir = pathFrom(String(this.directory ?? ""), item);
    const data = this.qualifySearchDataProc(this, requestOf({ mask: this.mask(), dir }));
    if (this.isRelative) this.showText("DirText", data.dir);
    else this.showText("FilterText", data.mask);
  }

  private runSearch(request: XmFileSearchRequest): void {
    const data = this.qualifySearchDataProc(this, request);
    const { dirList, list } = this;
    const [oldDirs, oldFiles] = [dirList?.items, list?.items];
    this.directoryValid = this.listUpdated = false;
    this.dirSearchProc(this, data);
    if (!this.directoryValid) return;
    const hasMoved = String(data.dir) !== String(this.directory);
    if (dirList && this.listUpdated && (hasMoved || differs(dirList, oldDirs))) {
      XmListSelectPos(dirList, 1);
      XmListSetPos(dirList, 1);
    }
    this.listUpdated = false;
    this.fileSearchProc(this, data);
    [this.directory, this.pattern] = [asXmString(data.dir), asXmString(data.pattern)];
    if (this.isRelative) this.showFilter(String(data.dir), String(data.pattern));
    else this.showText("FilterText", data.mask);
    if (!this.listUpdated || !list) return;
    if (list.itemCount === 0) this.showPlaceholder();
    if (hasMoved || differs(list, oldFiles)) {
      XmListDeselectAllItems(list);
      XmListSetPos(list, 1);
    }
    this.showText("Text", this.isRelative ? "" : data.dir);
  }
}

export const [
  XmCreateFileSelectionBox,
  XmVaCreateFileSelectionBox,
  XmVaCreateManagedFileSelectionBox,
] = creatorsOf(FileSelectionBox);
export const XmCreateFileSelectionDialog = dialogCreatorOf(FileSelectionBox);
export const XmIsFileSelectionBox = classTest(FileSelectionBox);
export { FileSelectionBox as xmFileSelectionBoxWidgetClass };

/** Null if the box lacks the part. */
export function XmFileSelectionBoxGetChild(widget: Widget, child: number): Widget | null {
  const box = requireClass(widget, FileSelectionBox, "XmFileSelectionBoxGetChild");
  return box.partFor(PART_NAMES, child, "XmFileSelectionBoxGetChild");
}

/** Searches with a new mask; or, given null, with the filter as it stands. */
export function XmFileSelectionDoSearch(widget: Widget, dirMask: XmStringLike = null): void {
  const box = requireClass(widget, FileSelectionBox, "XmFileSelectionDoSearch");
  if (dirMask) box.search({ mask: dirMask });
  else box.searchAsTyped(XmCR_NONE, null);
}
