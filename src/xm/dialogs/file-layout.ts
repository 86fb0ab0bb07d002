import { rect, type Rect } from "../../render/rect.js";
import { LEAST_LIST_HEIGHT, type Cell, type Margins, type Row } from "./row-layout.js";

// The two columns of a file selection box: first as rows, and then with what rows cannot express.

/** The parts that are managed. A list's width is what its names need, without their directory's. */
export interface Columns<Key> {
  readonly dirs: Cell<Key> | undefined;
  readonly files: Cell<Key> | undefined;
  readonly dirLabel: Cell<Key> | undefined;
  readonly fileLabel: Cell<Key> | undefined;
  /** Present if the filter goes above the directories, rather than across the box. */
  readonly filter?: {
    readonly label: Cell<Key> | undefined;
    readonly field: Cell<Key> | undefined;
  };
}

const LEAST_BELOW_FILTER = 40;

const present = <T>(...cells: (T | undefined)[]): T[] => cells.filter((cell) => cell !== undefined);

function asWideAs<Key>(list: Cell<Key>, ...labels: (Cell<Key> | undefined)[]): Cell<Key> {
  return { ...list, width: Math.max(...present(list, ...labels).map(({ width }) => width)) };
}

/** How much of the directories' column the filter's field and the list's label take. */
function headroom({ filter, dirLabel }: Columns<unknown>, { marginHeight }: Margins): number {
  if (!filter) return 0;
  return (filter.field ? filter.field.height + marginHeight : 0) + (dirLabel?.height ?? 0);
}

export function columnRows<Key>(columns: Columns<Key>, margins: Margins): Row<Key>[] {
  const { dirs, files, dirLabel, fileLabel, filter } = columns;
  const labels = present(filter ? filter.label : dirLabel, fileLabel);
  const taken = headroom(columns, margins);
  // The filter's room comes out of the directories' list, unless that would leave it too little.
  const height = Math.max(dirs?.height ?? 0, files?.height ?? 0);
  const isCramped = height - taken < LEAST_BELOW_FILTER;
  const dirColumn = dirs && isCramped ? { ...dirs, height: height + taken } : dirs;
  return [
    { cells: labels, fill: "widen", isSetApart: true },
    {
      cells:
        filter && dirColumn && files
          ? [asWideAs(dirColumn, dirLabel, filter.label), asWideAs(files, fileLabel)]
          : present(dirs, files),
      fill: "widen",
      levels: true,
      isSetApart: labels.length === 0,
      leastHeight: LEAST_LIST_HEIGHT + taken,
    },
  ];
}

/** Narrows `giver` to `width`, from the side that faces `taker`, which takes up the room. */
function giveUpWidth(giver: Rect, taker: Rect, width: number): [giver: Rect, taker: Rect] {
  const surplus = Math.max(0, giver.width - width);
  const isOnRight = giver.x > taker.x;
  return [
    { ...giver, x: giver.x + (isOnRight ? surplus : 0), width: giver.width - surplus },
    { ...taker, x: taker.x - (isOnRight ? 0 : surplus), width: taker.width + surplus },
  ];
}

export function refineColumns<Key>(
  boxes: Map<Key, Rect>,
  columns: Columns<Key>,
  boxWidth: number,
  margins: Margins,
): void {
  const { dirs, files, dirLabel, fileLabel, filter } = columns;
  const inset = margins.marginWidth + margins.shadowThickness;
  const boxOf = (cell: Cell<Key>): Rect => {
    const box = boxes.get(cell.key);
    if (!box) throw new Error("A part of a file selection box is missing from its rows");
    return box;
  };
  const put = (cell: Cell<Key> | undefined, changes: Partial<Rect>): void => {
    if (cell) boxes.set(cell.key, { ...boxOf(cell), ...changes });
  };
  const putAbove = (label: Cell<Key> | undefined, list: Cell<Key>): void =>
    put(label, { x: boxOf(list).x, width: boxOf(list).width });

  if (!dirs || !files) {
    for (const label of present(dirLabel, fileLabel))
      put(label, { width: Math.min(label.width, boxOf(label).width) });
    if (dirLabel && fileLabel) {
      const last = boxOf(dirLabel).x > boxOf(fileLabel).x ? dirLabel : fileLabel;
      put(last, { x: boxWidth - inset - boxOf(last).width });
    }
  } else if (filter) {
    const { x, y, width, height } = boxOf(dirs);
    const taken = headroom(columns, margins);
    putAbove(filter.label, dirs);
    putAbove(fileLabel, files);
    // These two are in no row: their room comes out of the list's.
    if (filter.field) boxes.set(filter.field.key, rect(x, y, width, filter.field.height));
    if (dirLabel)
      boxes.set(dirLabel.key, rect(x, y + taken - dirLabel.height, width, dirLabel.height));
    put(dirs, { y: y + taken, height: height - taken });
  } else {
    // The files' names need only so much; whole paths can use the rest.
    const [fileBox, dirBox] = giveUpWidth(boxOf(files), boxOf(dirs), files.width);
    put(files, fileBox);
    put(dirs, dirBox);
    // A label that is left alone goes above the first list, whichever it names.
    if (!dirLabel || !fileLabel) putAbove(dirLabel ?? fileLabel, dirs);
    else if (Math.min(fileLabel.width, boxOf(fileLabel).width) <= fileBox.width) {
      putAbove(dirLabel, dirs);
      putAbove(fileLabel, files);
    } else if (boxOf(fileLabel).width > fileLabel.width) {
      const rest = boxWidth - 2 * inset - margins.marginWidth - fileLabel.width;
      const isOnRight = fileBox.x > dirBox.x;
      put(fileLabel, {
        x: isOnRight ? boxWidth - inset - fileLabel.width : inset,
        width: fileLabel.width,
      });
      put(dirLabel, { x: isOnRight ? inset : boxWidth - inset - rest, width: rest });
    }
  }
}
