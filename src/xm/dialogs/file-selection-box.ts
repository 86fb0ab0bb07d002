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
import { STANDING_DEFAULT } from "../layout/members.js";
import {
  ADD_FIELD,
  ADD_LABEL,
  ADD_LIST,
  APPLY_PRESSED,
  CALL_DATA,
  CELLS_OF,
  FILES,
  FITTED,
  FORWARDING,
  HOLD_LAYOUT,
  ITEM_ACTIVATED,
  ITEM_CHOSEN,
  LABELLED_ROWS,
  LIST,
  LIST_ARGS,
  LIST_ROWS,
  MASK,
  PARTS,
  PART_FOR,
  PREFERENCE_OF,
  REFINE,
  REFIT,
  RESTORE_TEXT,
  SEARCH,
  SEARCH_AS_TYPED,
  SHOW_TEXT,
  STEERED_LIST,
  TEXT_OF,
  UPDATE_PARTS,
  VALUE,
} from "./members.js";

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
  #placeholder: XmString | undefined = undefined;
  #isSearching = false;

  /** @internal */
  protected override get [FORWARDING](): Forwarding {
    return FILE_FORWARDED;
  }

  get #isRelative(): boolean {
    return this.pathMode === Xm.XmPATH_MODE_RELATIVE;
  }

  get #isEmpty(): boolean {
    return this[LIST]?.itemCount === 1 && this[LIST].items[0] === this.#placeholder;
  }

  get #dirList(): List | undefined {
    return this[PARTS].get("DirList");
  }

  override initialize(given: Given): void {
    this.dialogType = Xm.XmDIALOG_FILE_SELECTION;
    this.listLabelString ??= XmString.parse("Files");
    this.applyLabelString ??= XmString.parse("Filter");
    super.initialize(given);
    // Motif labels this button once it has its ring, which leaves it a little larger.
    XtSetValues(this[PARTS].get("Apply")!, { labelString: this.applyLabelString });
    this[ADD_LABEL]("FilterLabel", this.filterLabelString ?? "Filter");
    this[ADD_LABEL]("Dir", this.dirListLabelString ?? "Directories");
    this[ADD_FIELD]("FilterText");
    XtAddCallback(
      this[ADD_LIST]("DirList", given),
      "browseSelectionCallback",
      (_list, _data, { item }) => this.#directoryChosen(String(item)),
    );
    if (this.#isRelative) {
      this[ADD_LABEL]("DirL", this.dirTextLabelString ?? "Directory");
      this[ADD_FIELD]("DirText");
    }
    const { dirMask: mask, directory: dir, pattern } = this;
    this.directory = this.pattern = null;
    this[SEARCH]({ mask, dir, pattern });
    if (!this.directoryValid) this.#showFailedStart(dir, pattern);
  }

  /** Down one column and then the other, so that each label comes just before what it names. */
  override readingOrder(): RectObj[] {
    const order = super.readingOrder();
    const { dirs, files, dirLabel, fileLabel, filter } = this.#columns();
    const cells = [filter?.label, filter?.field, dirLabel, dirs, fileLabel, files];
    const columns = cells.flatMap((cell) => cell?.key ?? []);
    const at = order.findIndex((child) => columns.includes(child));
    return order.filter((child) => !columns.includes(child)).toSpliced(at, 0, ...columns);
  }

  /** @internal */
  [FILES](): XmString[] {
    return this.#isEmpty ? [] : (this[LIST]?.items ?? []);
  }

  /** @internal */
  [MASK](): XmString {
    return XmString.parse(this[TEXT_OF]("FilterText"));
  }

  /** @internal */
  override [VALUE](): XmString {
    const text = this[TEXT_OF]("Text");
    return XmString.parse(this.#isRelative ? pathFrom(String(this.directory ?? ""), text) : text);
  }

  /** @internal */
  override [STEERED_LIST](): List | undefined {
    return this.#isFiltering() ? this.#dirList : this.#isEmpty ? undefined : this[LIST];
  }

  /** @internal */
  override [RESTORE_TEXT](): void {
    if (this.#isFiltering())
      this.#showFilter(String(this.directory ?? ""), String(this.pattern ?? ""));
    else if (this.#isEmpty) this[SHOW_TEXT]("Text", "");
    else super[RESTORE_TEXT]();
  }

  /** @internal */
  [SEARCH](known: Partial<XmFileSearchRequest>): void {
    // A procedure that sets `directory` or `pattern` must not start another search.
    if (this.#isSearching) return;
    this.#isSearching = true;
    const run = (): void => this.#runSearch(requestOf(known));
    this.app.holdDestruction(() =>
      this[HOLD_LAYOUT](() => this.app.guard("a search procedure", this, run)),
    );
    this.#isSearching = false;
    this[REFIT]();
    this[FITTED]();
  }

  /** @internal Searches with whatever the user has typed. */
  [SEARCH_AS_TYPED](reason: number, event: XEvent | null): void {
    const filter = this[TEXT_OF]("FilterText");
    const typed = this.#isRelative
      ? { dir: this[TEXT_OF]("DirText"), pattern: filter }
      : { mask: filter };
    this[SEARCH]({ reason, event, ...typed });
  }

  /** @internal */
  protected override [UPDATE_PARTS](given: Given, old: this): void {
    if (this.pathMode !== old.pathMode) complain(this, "pathMode cannot change after creation");
    this.pathMode = old.pathMode;
    const { directory, pattern } = this;
    super[UPDATE_PARTS](given, old);
    for (const field of ["FilterText", "DirText"])
      this[PARTS].forward({ textColumns: [field, "columns"] }, given);
    this[PARTS].forward({ listVisibleItemCount: ["DirList", "visibleItemCount"] }, given);
    if (this.#isEmpty && given.has("noMatchString")) this.#showPlaceholder();
    const isAsked =
      given.has("dirMask") ||
      hasChanged<FileSelectionBox>(this, old, [
        "directory",
        "pattern",
        "fileTypeMask",
        "fileFilterStyle",
      ]);
    if (!isAsked || this.#isSearching) return;
    [this.directory, this.pattern] = [old.directory, old.pattern];
    this[SEARCH]({
      mask: given.has("dirMask") ? this.dirMask : null,
      dir: directory === old.directory ? null : (directory ?? ""),
      pattern: pattern === old.pattern ? null : (pattern ?? ""),
    });
  }

  /** @internal Return searches while the focus is on something that makes up the filter. */
  protected override [STANDING_DEFAULT](): Widget | null {
    const filter = this[PARTS].get<RectObj>("Apply");
    return filter?.isManaged && this.#isFiltering() ? filter : super[STANDING_DEFAULT]();
  }

  /** @internal */
  protected override [ITEM_CHOSEN](item: XmString): void {
    if (this.#isEmpty) XmListDeselectAllItems(this[LIST]!);
    else super[ITEM_CHOSEN](item);
  }

  /** @internal */
  protected override [ITEM_ACTIVATED](item: XmString, event: XEvent): void {
    if (!this.#isEmpty || item !== this[LIST]?.items[0]) super[ITEM_ACTIVATED](item, event);
  }

  /** @internal */
  protected override [APPLY_PRESSED](event: XEvent | null): void {
    this[SEARCH_AS_TYPED](XmCR_APPLY, event);
    super[APPLY_PRESSED](event);
  }

  /** @internal */
  protected override [CALL_DATA](
    reason: number,
    event: XEvent | null,
  ): XmFileSelectionBoxCallbackStruct {
    const [directory, pattern] = [String(this.directory ?? ""), String(this.pattern ?? "")];
    const value = this[TEXT_OF]("Text") && String(this[VALUE]());
    return searchDataOf({ reason, event }, value, directory, pattern, String(this[MASK]()));
  }

  /** @internal */
  protected override [LIST_ARGS](name: string): Record<string, unknown> {
    const search = searchFor(this).below(`${name}SW`, "XmScrolledWindow").below(name, "XmList");
    const isChosen = search.matches("scrollBarDisplayPolicy", "ScrollBarDisplayPolicy").length > 0;
    const scrollBarDisplayPolicy = isChosen || this.#isRelative ? undefined : XmSTATIC;
    return { ...super[LIST_ARGS](name), scrollBarDisplayPolicy };
  }

  /** @internal */
  protected override [LIST_ROWS](): Row<RectObj>[] {
    const columns = this.#columns();
    return [
      ...this[LABELLED_ROWS]("DirL", "DirText"),
      ...(columns.filter ? [] : this[LABELLED_ROWS]("FilterLabel", "FilterText")),
      ...columnRows(columns, this),
    ];
  }

  /** @internal */
  protected override [REFINE](boxes: Map<RectObj, Rect>, width: number): void {
    refineColumns(boxes, this.#columns(), width, this);
  }

  /** @internal */
  protected override [FITTED](): void {
    for (const list of [this.#dirList, this[LIST]]) scrollToNames(list, this.directory);
  }

  #columns(): Columns<RectObj> {
    const { dirs, files } = this.#listCells();
    const [dirLabel, fileLabel, label, field] = ["Dir", "Items", "FilterLabel", "FilterText"].map(
      (name) => this[CELLS_OF](name)[0],
    );
    const lists = { dirs, files, fileLabel };
    if (!this.#isRelative || !dirs || !files) return { ...lists, dirLabel };
    // With the filter taken away, the directories' label moves up into its label's place.
    if (!label && !field)
      return { ...lists, dirLabel: undefined, filter: { label: dirLabel, field } };
    return { ...lists, dirLabel, filter: { label, field } };
  }

  /** Side by side, the lists ask for no room for the directory's path, which is scrolled out of sight. */
  #listCells(): Pick<Columns<RectObj>, "dirs" | "files"> {
    const [dirs] = this[CELLS_OF](windowOf(this.#dirList));
    const [files] = this[CELLS_OF](windowOf(this[LIST]));
    if (!dirs || !files || !this[LIST]) return { dirs, files };
    const hidden = this.#isRelative ? 0 : pathWidth(this[LIST], this.directory);
    const narrowed = (cell: Cell<RectObj>): Cell<RectObj> => {
      const { width } = this[PREFERENCE_OF](cell.key);
      return { ...cell, width: width > hidden ? width - hidden : width };
    };
    return { dirs: narrowed(dirs), files: this.#isEmpty ? files : narrowed(files) };
  }

  #isFiltering(): boolean {
    const { item } = focusOf(this);
    return ["FilterText", "DirText", "DirList"].some((name) => item === this[PARTS].get(name));
  }

  #showPlaceholder(): void {
    this.#placeholder = asXmString(this.noMatchString);
    XtSetValues(this[LIST]!, { items: [this.#placeholder] });
  }

  /** With no directory to show, the filter stays as the program gave it. */
  #showFailedStart(directory: XmString | null, pattern: XmString | null): void {
    if (this[LIST]?.itemCount === 0) this.#showPlaceholder();
    for (const [name, text] of Object.entries({ DirText: directory, FilterText: pattern })) {
      const field = this[PARTS].get(name);
      if (field) XmTextSetString(field, String(text ?? ""));
    }
  }

  #showFilter(directory: string, pattern: string): void {
    this[SHOW_TEXT]("DirText", directory);
    this[SHOW_TEXT]("FilterText", this.#isRelative ? pattern : directory + pattern);
  }

  #directoryChosen(item: string): void {
    const dir = pathFrom(String(this.directory ?? ""), item);
    const data = this.qualifySearchDataProc(this, requestOf({ mask: this[MASK](), dir }));
    if (this.#isRelative) this[SHOW_TEXT]("DirText", data.dir);
    else this[SHOW_TEXT]("FilterText", data.mask);
  }

  #runSearch(request: XmFileSearchRequest): void {
    const data = this.qualifySearchDataProc(this, request);
    const list = this[LIST];
    const dirList = this.#dirList;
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
    if (this.#isRelative) this.#showFilter(String(data.dir), String(data.pattern));
    else this[SHOW_TEXT]("FilterText", data.mask);
    if (!this.listUpdated || !list) return;
    if (list.itemCount === 0) this.#showPlaceholder();
    if (hasMoved || differs(list, oldFiles)) {
      XmListDeselectAllItems(list);
      XmListSetPos(list, 1);
    }
    this[SHOW_TEXT]("Text", this.#isRelative ? "" : data.dir);
  }
}

export const [
  XmCreateFileSelectionBox,
  XmVaCreateFileSelectionBox,
  XmVaCreateManagedFileSelectionBox,
] = creatorsOf(FileSelectionBox);
export const XmIsFileSelectionBox = classTest(FileSelectionBox);
export { FileSelectionBox as xmFileSelectionBoxWidgetClass };

/** Null if the box lacks the part. */
export function XmFileSelectionBoxGetChild(widget: Widget, child: number): Widget | null {
  const box = requireClass(widget, FileSelectionBox, "XmFileSelectionBoxGetChild");
  return box[PART_FOR](PART_NAMES, child, "XmFileSelectionBoxGetChild");
}

/** Searches with a new mask; or, given null, with the filter as it stands. */
export function XmFileSelectionDoSearch(widget: Widget, dirMask: XmStringLike = null): void {
  const box = requireClass(widget, FileSelectionBox, "XmFileSelectionDoSearch");
  if (dirMask) box[SEARCH]({ mask: dirMask });
  else box[SEARCH_AS_TYPED](XmCR_NONE, null);
}
