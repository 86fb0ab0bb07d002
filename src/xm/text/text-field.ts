import { classTest, creatorsOf } from "../creators.js";
import type { Breaking } from "./layout.js";
import { TextWidget } from "./text-widget.js";
import { SHARED_TRANSLATIONS } from "./translations.js";
import { IS_FIELD, IS_MULTI_LINE, LINE_BREAKING } from "./members.js";

/** An editor for one line of text. */
export class TextField extends TextWidget {
  static override readonly className: string = "XmTextField";
  static override readonly translations: string = `
    :<Key>osfUp:       traverse-prev()
    :<Key>osfDown:     traverse-next()
    s ~m <Key>Tab:     prev-tab-group()
    ~m <Key>Tab:       next-tab-group()
    ~s ~m <Key>Return: activate()
    ${SHARED_TRANSLATIONS}`;

  /** @internal */
  override get [IS_MULTI_LINE](): boolean {
    return false;
  }

  /** @internal */
  override get [IS_FIELD](): boolean {
    return true;
  }

  /** @internal */
  override [LINE_BREAKING](): Breaking {
    return "never";
  }
}

export const [
  /** Makes a TextField, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateTextField,
  /** Makes a TextField, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateTextField,
  /** Makes and manages a TextField, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedTextField,
] = creatorsOf(TextField);

/** Whether a widget is a TextField, or of a subclass. It narrows the type too. */
export const XmIsTextField = classTest(TextField);
export { TextField as xmTextFieldWidgetClass };
