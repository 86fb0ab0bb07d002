/** How a widget presents itself to assistive technology, in the terms of WAI-ARIA. */
export interface Accessible {
  readonly role: string;
  readonly name?: string;
  /** ARIA states and properties without their `aria-` prefix, such as `pressed`. */
  readonly states?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** What a screen reader's click does. */
  readonly activate?: () => void;
}
