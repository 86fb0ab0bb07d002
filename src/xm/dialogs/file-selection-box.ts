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
  ADD_LIST,
  APPLY_PRESSED,
  CALL_DATA,
  CELLS_OF,
  LISTED_FILES,
  PLACED_TO_FIT,
  FORWARDING,
  HOLD_LAYOUT,
  ITEM_ACTIVATED,
  ITEM_CHOSEN,
  LABELLED_ROWS,
  LIST,
  LIST_ARGS,
  LIST_ROWS,
  PARTS,
  PART_FOR,
  WANTED_GEOMETRY_OF,
  ADJUST_BOXES,
  REFIT,
  RESTORE_TEXT,
  SEARCH,
  SEARCH_AS_TYPED,
  LIST_FOR_ARROW_KEYS,
  UPDATE_PARTS,
  SELECTION_VALUE,
} from "./members.js";
import { textOf, showText } from "./fields.js";
import {
  showChosenDirectory,
  isRelative,
  showGivenFilter,
  isFiltering,
  showFilter,
  typedFilter,
  maskOf,
} from "./file-filter.js";

const PART_NAMES = new Map([
  ...SELECTION_PARTS,
  [Xm.XmDIALOG_DIR_LIST, "DirList"],
  [Xm.XmDIALOG_DIR_LIST_LABEL, "Dir"],
  [Xm.XmDIALOG_FILTER_LABEL, "FilterLabel"],
  [Xm.XmDIALOG_FILTER_TEXT, "FilterText"],
]);

/** A change of any of these starts a search. */
const SEARCH_NAMES = ["directory", "pattern", "fileTypeMask", "fileFilterStyle"] as const;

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
    const parts = this[PARTS];
    // Motif labels this button once it has its ring, which leaves it a little larger.
    const apply = parts.get("Apply");
    if (apply) XtSetValues(apply, { labelString: this.applyLabelString });
    parts.addLabel("FilterLabel", this.filterLabelString ?? "Filter");
    parts.addLabel("Dir", this.dirListLabelString ?? "Directories");
    this[ADD_FIELD]("FilterText");
    XtAddCallback(
      this[ADD_LIST]("DirList", given),
      "browseSelectionCallback",
      (_list, _data, { item }) => showChosenDirectory(this, String(item)),
    );
    if (isRelative(this)) {
      parts.addLabel("DirL", this.dirTextLabelString ?? "Directory");
      this[ADD_FIELD]("DirText");
    }
    const { dirMask: mask, directory: dir, pattern } = this;
    this.directory = this.pattern = null;
    this[SEARCH]({ mask, dir, pattern });
    if (this.directoryValid) return;
    if (this[LIST]?.itemCount === 0) this.#showPlaceholder();
    showGivenFilter(this, dir, pattern);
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
  [LISTED_FILES](): XmString[] {
    return this.#isEmpty ? [] : (this[LIST]?.items ?? []);
  }

  /** @internal */
  override [SELECTION_VALUE](): XmString {
    const text = textOf(this, "Text");
    return XmString.parse(isRelative(this) ? pathFrom(String(this.directory ?? ""), text) : text);
  }

  /** @internal */
  override [LIST_FOR_ARROW_KEYS](): List | undefined {
    if (isFiltering(this)) return this.#dirList;
    return this.#isEmpty ? undefined : this[LIST];
  }

  /** @internal */
  override [RESTORE_TEXT](): void {
    if (isFiltering(this))
      showFilter(this, String(this.directory ?? ""), String(this.pattern ?? ""));
    else if (this.#isEmpty) showText(this, "Text", "");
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
    this[PLACED_TO_FIT]();
  }

  /** @internal Searches with whatever the user has typed. */
  [SEARCH_AS_TYPED](reason: number, event: XEvent | null): void {
    this[SEARCH]({ reason, event, ...typedFilter(this) });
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
    const isAsked = given.has("dirMask") || hasChanged<FileSelectionBox>(this, old, SEARCH_NAMES);
    if (!isAsked || this.#isSearching) return;
    this.directory = old.directory;
    this.pattern = old.pattern;
    this[SEARCH]({
      mask: given.has("dirMask") ? this.dirMask : null,
      dir: directory === old.directory ? null : (directory ?? ""),
      pattern: pattern === old.pattern ? null : (pattern ?? ""),
    });
  }

  /** @internal Return searches while the focus is on something that makes up the filter. */
  protected override [STANDING_DEFAULT](): Widget | null {
    const filter = this[PARTS].get<RectObj>("Apply");
    return filter?.isManaged && isFiltering(this) ? filter : super[STANDING_DEFAULT]();
  }

  /** @internal */
  protected override [ITEM_CHOSEN](item: XmString): void {
    const list = this[LIST];
    if (list && this.#isEmpty) XmListDeselectAllItems(list);
    else super[ITEM_CHOSEN](item);
  }

  /** @internal */
  protected override [ITEM_ACTIVATED](item: XmString, event: XEvent | null): void {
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
    const directory = String(this.directory ?? "");
    const pattern = String(this.pattern ?? "");
    const value = textOf(this, "Text") && String(this[SELECTION_VALUE]());
    return searchDataOf({ reason, event }, value, directory, pattern, String(maskOf(this)));
  }

  /** @internal */
  protected override [LIST_ARGS](name: string): Record<string, unknown> {
    const search = searchFor(this).below(`${name}SW`, "XmScrolledWindow").below(name, "XmList");
    const isChosen = search.matches("scrollBarDisplayPolicy", "ScrollBarDisplayPolicy").length > 0;
    const scrollBarDisplayPolicy = isChosen || isRelative(this) ? undefined : XmSTATIC;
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
  protected override [ADJUST_BOXES](boxes: Map<RectObj, Rect>, width: number): void {
    refineColumns(boxes, this.#columns(), width, this);
  }

  /** @internal */
  protected override [PLACED_TO_FIT](): void {
    for (const list of [this.#dirList, this[LIST]]) scrollToNames(list, this.directory);
  }

  #columns(): Columns<RectObj> {
    const { dirs, files } = this.#listCells();
    const parts = ["Dir", "Items", "FilterLabel", "FilterText"];
    const [dirLabel, fileLabel, label, field] = parts.map((name) => this[CELLS_OF](name)[0]);
    const lists = { dirs, files, fileLabel };
    if (!isRelative(this) || !dirs || !files) return { ...lists, dirLabel };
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
    const hidden = isRelative(this) ? 0 : pathWidth(this[LIST], this.directory);
    const narrowed = (cell: Cell<RectObj>): Cell<RectObj> => {
      const { width } = this[WANTED_GEOMETRY_OF](cell.key);
      return { ...cell, width: width > hidden ? width - hidden : width };
    };
    return { dirs: narrowed(dirs), files: this.#isEmpty ? files : narrowed(files) };
  }

  #showPlaceholder(): void {
    const list = this[LIST];
    this.#placeholder = asXmString(this.noMatchString);
    if (list) XtSetValues(list, { items: [this.#placeholder] });
  }

  #runSearch(request: XmFileSearchRequest): void {
    const data = this.qualifySearchDataProc(this, request);
    const list = this[LIST];
    const dirList = this.#dirList;
    const oldDirs = dirList?.items;
    const oldFiles = list?.items;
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
    this.directory = asXmString(data.dir);
    this.pattern = asXmString(data.pattern);
    if (isRelative(this)) showFilter(this, String(data.dir), String(data.pattern));
    else showText(this, "FilterText", data.mask);
    if (!this.listUpdated || !list) return;
    if (list.itemCount === 0) this.#showPlaceholder();
    if (hasMoved || differs(list, oldFiles)) {
      XmListDeselectAllItems(list);
      XmListSetPos(list, 1);
    }
    showText(this, "Text", isRelative(this) ? "" : data.dir);
  }
}

export const [
  /** Makes a FileSelectionBox, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateFileSelectionBox,
  /** Makes a FileSelectionBox, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateFileSelectionBox,
  /** Makes and manages a FileSelectionBox, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedFileSelectionBox,
] = creatorsOf(FileSelectionBox);

/** Whether a widget is a FileSelectionBox, or of a subclass. It narrows the type too. */
export const XmIsFileSelectionBox = classTest(FileSelectionBox);
export { FileSelectionBox as xmFileSelectionBoxWidgetClass };

/**
 * The part that an XmDIALOG constant names, or null if this box lacks it. Throws for a constant
 * that names no part of a file selection box.
 */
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
