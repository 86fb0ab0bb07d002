import type { Rect } from "../../render/rect.js";
import type { Widget } from "./widget.js";

/** How a widget presents itself to assistive technology, in the terms of WAI-ARIA. */
export interface Accessible {
  readonly role: string;
  readonly name?: string;
  /** ARIA states and properties without their `aria-` prefix, such as `pressed`. */
  readonly states?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** What a screen reader's click does. */
  readonly activate?: () => void;
  /** Text that is there to be read, as a label's is, rather than a name for something else. */
  readonly text?: string;
  /** The visible things within the widget that are not widgets themselves, such as a list's rows. */
  readonly parts?: readonly AccessiblePart[];
  /** Another widget that this one works, as a combo box does its list. It may be in another shell. */
  readonly controls?: Widget;
  /** Present if the widget edits text. The host then gives it input methods and the clipboard. */
  readonly entry?: TextEntry;
}

export interface AccessiblePart extends Omit<Accessible, "parts" | "entry" | "controls"> {
  /** The same for as long as it is the same thing. */
  readonly key: string | number;
  /** In the widget's coordinates. */
  readonly bounds: Rect;
  /** Whether the keyboard is on this part while the widget has the focus. */
  readonly isCurrent?: boolean;
}

/** A bounded stretch of text around the cursor. The selection is counted from the stretch's start. */
export interface TextExcerpt {
  readonly offset: number;
  readonly text: string;
  readonly selectionStart: number;
  readonly selectionEnd: number;
  /** Whether the cursor is at the start of the selection. */
  readonly isBackward: boolean;
}

/** What a host needs in order to enter text into a widget on the user's behalf. */
export interface TextEntry {
  readonly isMultiLine: boolean;
  readonly isEditable: boolean;
  excerpt(): TextExcerpt;
  /** In the widget's coordinates. */
  cursorBox(): Rect;
  /** Enters text at the cursor, as keys do. */
  type(text: string): void;
  replace(start: number, end: number, text: string): void;
  select(anchor: number, cursor: number): void;
  /** Shows, at the cursor, text that is still being composed. The empty string takes it away. */
  compose(text: string, cursor: number): void;
  copy(): void;
  cut(): void;
  paste(): void;
}
