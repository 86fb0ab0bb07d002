import type { Rect } from "../../render/rect.js";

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
}

export interface AccessiblePart extends Omit<Accessible, "parts"> {
  /** The same for as long as it is the same thing. */
  readonly key: string | number;
  /** In the widget's coordinates. */
  readonly bounds: Rect;
  /** Whether the keyboard is on this part while the widget has the focus. */
  readonly isCurrent?: boolean;
}
