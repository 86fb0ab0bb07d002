import type { Size } from "../../../render/rect.js";
import type { Core } from "../../../xt/widgets/core.js";

/** `wanted`, except that a width or a height that the widget was given holds until it is realized. */
export function withGivenSize(widget: Core, wanted: Size): Size {
  if (widget.window) return wanted;
  return { width: widget.width || wanted.width, height: widget.height || wanted.height };
}
