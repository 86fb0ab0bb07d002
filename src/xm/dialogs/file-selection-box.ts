import type { Rect } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { outerSize } from "../../xt/geometry.js";
import { requireClass } from "../../xt/names.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmCR_APPLY, XmCR_NONE } from "../constants.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import type { List } from "../list/list.js";
import {
  XmListDeselectAllItems,
  XmListSelectPos,
  XmListSetHorizPos,
  XmListSetPos,
} from "../list/selection-api.js";
import { XmSTATIC } from "../scrolling/constants.js";
import { TextLayout } from "../strings/text-layout.js";
import { asXmString, XmString, type XmStringLike } from "../strings/xm-string.js";
import { focusOf } from "../traversal/focus.js";
import * as Xm from "./constants.js";
import { dialogCreatorOf } from "./dialog-creator.js";
import { dividedColumn, withSurplusOnLeft } from "./file-layout.js";
import { pathFrom } from "./file-patterns.js";
import { FILE_FORWARDED, fileResources, overridden } from "./file-resources.js";
import {
  searchDataOf,
  type XmFileSearchRequest,
  type XmFileSelectionBoxCallbackStruct,
} from "./file-search.js";
import type { Forwarding } from "./parts.js";
import type { Row } from "./row-layout.js";
import { LEAST_LIST_HEIGHT, SELECTION_PARTS, SelectionBox } from "./selection-box.js";

const PART_NAMES = new Map([
  ...SELECTION_PARTS,
  [Xm.XmDIALOG_DIR_LIST, "DirList"],
  [Xm.XmDIALOG_DIR_LIST_LABEL, "Dir"],
  [Xm.XmDIALOG_FILTER_LABEL, "FilterLabel"],
  [Xm.XmDIALOG_FILTER_TEXT, "FilterText"],
]);

export interface FileSelectionBox extends Resources<typeof fileResources> {}

/** A selection box that lists the display's directories and files. */
export class FileSelectionBox extends SelectionBox {
  static override readonly className: string = "XmFileSelectionBox";
  static override readonly resources: ResourceTable = { ...overridden, ...fileResources };

  /** Whether the file list holds only `noMatchString`. */
  private isEmpty = false;
  private isSearching = false;

  /** @internal */
  protected override get forwarded(): Forwarding {
    return FILE_FORWARDED;
  }

  private get isRelative(): boolean {
    return this.pathMode === Xm.XmPATH_MODE_RELATIVE;
  }

  private get dirList(): List | undefined {
    return this.parts.get("DirList");
  }

  override initialize(given: Given): void {
    this.dialogType = Xm.XmDIALOG_FILE_SELECTION;
    this.listLabelString ??= XmString.parse("Files");
    this.applyLabelString ??= XmString.parse("Filter");
    super.initialize(given);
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
    const { dirMask: mask, directory: dir, pattern, textString } = this;
    this.directory = this.pattern = null;
    this.search({ mask, dir, pattern });
    if (given.has("textString")) this.showText("Text", textString);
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
    const request = {
      reason: XmCR_NONE,
      event: null,
      value: null,
      mask: null,
      dir: null,
      pattern: null,
      ...known,
    };
    this.isSearching = true;
    this.app.holdDestruction(() =>
      this.app.guard("a search procedure", this, () => this.runSearch(request)),
    );
    this.isSearching = false;
    if (this.window) this.changeManaged();
  }

  override changeManaged(): void {
    super.changeManaged();
    if (this.dirList)
      XmListSetHorizPos(this.dirList, this.isRelative ? 0 : this.dirList.layout.overflow);
    if (this.list) XmListSetHorizPos(this.list, this.prefixWidth());
  }

  /** @internal */
  protected override updateParts(given: Given, old: this): void {
    for (const name of ["pathMode", "fileFilterStyle"] as const) {
      if (this[name] !== old[name]) complain(this, `${name} cannot change after creation`);
      this[name] = old[name];
    }
    const { textString, directory, pattern } = this;
    if (given.has("listItems") || given.has("listItemCount")) this.isEmpty = false;
    super.updateParts(given, old);
    if (given.has("textColumns"))
      this.parts.forward({ textColumns: ["FilterText", "columns"] }, given);
    if (given.has("listVisibleItemCount"))
      this.parts.forward({ listVisibleItemCount: ["DirList", "visibleItemCount"] }, given);
    if (
      this.isEmpty
        ? given.has("noMatchString")
        : given.has("listItems") || given.has("listItemCount")
    )
      this.noteEmptiness();
    const isAsked =
      given.has("dirMask") ||
      hasChanged<FileSelectionBox>(this, old, ["directory", "pattern", "fileTypeMask"]);
    if (!isAsked || this.isSearching) return;
    [this.directory, this.pattern] = [old.directory, old.pattern];
    this.search({
      mask: given.has("dirMask") ? this.dirMask : null,
      dir: directory === old.directory ? null : (directory ?? ""),
      pattern: pattern === old.pattern ? null : (pattern ?? ""),
    });
    if (given.has("textString")) this.showText("Text", textString);
  }

  /** @internal Return searches while the focus is on something that makes up the filter. */
  protected override standingDefault(): Widget | null {
    return this.isFiltering() ? (this.parts.get("Apply") ?? null) : super.standingDefault();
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
    const filter = this.textOf("FilterText");
    const known = this.isRelative
      ? { dir: this.textOf("DirText"), pattern: filter }
      : { mask: filter };
    this.search({ reason: XmCR_APPLY, event, ...known });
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
  protected override listArgs(): Record<string, unknown> {
    return { ...super.listArgs(), ...(!this.isRelative && { scrollBarDisplayPolicy: XmSTATIC }) };
  }

  /** @internal */
  protected override listRows(): Row<RectObj>[] {
    const [dirs, files] = [this.dirList, this.list].map(
      (list) => this.cellsOf(list?.parent as RectObj)[0],
    );
    const [dirLabel, fileLabel] = ["Dir", "Items"].map((name) => this.cellsOf(name)[0]);
    const shape = { fill: "widen", levels: true } as const;
    const isSplit = this.isRelative && dirs && files;
    const filter = isSplit ? [] : this.labelledRows("FilterLabel", "FilterText");
    const widths = [
      this.isRelative ? Math.max(dirLabel?.width ?? 0, 1) : 41,
      Math.max(fileLabel?.width ?? 0, this.fileColumnWidth()),
    ];
    const rowOf = (...cells: (typeof dirs)[]): Row<RectObj>["cells"] =>
      cells.flatMap((cell, at) => (cell ? [{ ...cell, width: widths[at]! }] : []));
    const labels = rowOf(isSplit ? this.cellsOf("FilterLabel")[0] : dirLabel, fileLabel);
    return [
      ...this.labelledRows("DirL", "DirText"),
      ...filter,
      { ...shape, cells: labels, isSetApart: true },
      {
        ...shape,
        cells: rowOf(dirs, files),
        isSetApart: labels.length === 0,
        leastHeight: LEAST_LIST_HEIGHT,
      },
    ];
  }

  /** @internal */
  protected override refine(boxes: Map<RectObj, Rect>): void {
    const [dirs, files] = [this.dirList, this.list].map((list) => list?.parent as RectObj);
    const [dirBox, fileBox] = [boxes.get(dirs!), boxes.get(files!)];
    if (!dirBox || !fileBox) return;
    const [field, dirLabel, fileLabel] = ["FilterText", "Dir", "Items"].map(
      (name) => this.cellsOf(name)[0],
    );
    if (this.isRelative) {
      const [top, middle, rest] = dividedColumn(
        dirBox,
        field?.height ?? 0,
        this.marginHeight,
        dirLabel?.height ?? 0,
      );
      if (field) boxes.set(field.key, top);
      if (dirLabel) boxes.set(dirLabel.key, middle);
      boxes.set(dirs!, rest);
      return;
    }
    const columns = withSurplusOnLeft(
      dirBox,
      fileBox,
      Math.max(fileLabel?.width ?? 0, this.fileColumnWidth()),
    );
    [
      [dirs, dirLabel?.key],
      [files, fileLabel?.key],
    ].forEach((column, at) => {
      const { x, width } = columns[at]!;
      for (const child of column) if (child) boxes.set(child, { ...boxes.get(child)!, x, width });
    });
  }

  /** Room for the files' names, without the directory's that comes before each. */
  private fileColumnWidth(): number {
    const { list } = this;
    if (!list) return 0;
    const frame = (list.parent as RectObj).queryGeometry({}).width! - list.width;
    return list.layout.sizeFor(1).width - this.prefixWidth() + frame;
  }

  private prefixWidth(): number {
    const { list, directory } = this;
    const hasPrefix = directory && String(this.files()[0]).startsWith(String(directory));
    return hasPrefix ? new TextLayout(directory, list!.fontList).width : 0;
  }

  private isFiltering(): boolean {
    const { item } = focusOf(this);
    return ["FilterText", "DirText", "DirList"].some((name) => item === this.parts.get(name));
  }

  private noteEmptiness(): void {
    const { list } = this;
    if (!list || (list.itemCount > 0 && !this.isEmpty)) return;
    this.isEmpty = true;
    XtSetValues(list, { items: [asXmString(this.noMatchString)] });
  }

  private showFilter(directory: string, pattern: string): void {
    this.showText("DirText", directory);
    this.showText("FilterText", this.isRelative ? pattern : directory + pattern);
  }

  private directoryChosen(item: string): void {
    const dir = pathFrom(String(this.directory ?? ""), item);
    const request = {
      reason: XmCR_NONE,
      event: null,
      value: null,
      mask: this.mask(),
      dir,
      pattern: null,
    };
    const data = this.qualifySearchDataProc(this, request);
    if (this.isRelative) this.showText("DirText", data.dir);
    else this.showText("FilterText", data.mask);
  }

  private runSearch(request: XmFileSearchRequest): void {
    const data = this.qualifySearchDataProc(this, request);
    const oldDirectory = String(this.directory);
    this.directoryValid = this.listUpdated = false;
    this.dirSearchProc(this, data);
    if (!this.directoryValid) return;
    const { dirList, list } = this;
    if (this.listUpdated && dirList) {
      XmListSelectPos(dirList, 1);
      XmListSetPos(dirList, 1);
    }
    this.listUpdated = false;
    this.fileSearchProc(this, data);
    [this.directory, this.pattern] = [asXmString(data.dir), asXmString(data.pattern)];
    if (this.isRelative) this.showFilter(String(data.dir), String(data.pattern));
    else this.showText("FilterText", data.mask);
    if (!this.listUpdated || !list) return;
    XmListDeselectAllItems(list);
    XmListSetPos(list, 1);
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
  requireClass(widget, FileSelectionBox, "XmFileSelectionDoSearch").search({ mask: dirMask });
}
