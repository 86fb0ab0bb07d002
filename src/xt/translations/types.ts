import type { ResourceType } from "../resources/resource.js";
import { wrongKind } from "../resources/types.js";
import { reportProblems } from "./actions.js";
import { parseTranslations } from "./parser.js";
import { XtTranslations } from "./table.js";

export const translationTable: ResourceType<XtTranslations | null> = {
  name: "TranslationTable",
  fromString: (text, { widget, entry }) =>
    reportProblems(
      widget,
      parseTranslations(text, entry?.file ? entry : { file: "(translation table)" }),
    ),
  accept(value, widget) {
    if (value === null) return null;
    return value instanceof XtTranslations
      ? reportProblems(widget, value)
      : wrongKind("a translation table", value);
  },
};

export const acceleratorTable: typeof translationTable = {
  ...translationTable,
  name: "AcceleratorTable",
};
