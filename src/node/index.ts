export { nodeFileSystem } from "./files.js";
export {
  openHeadlessDisplay,
  type HeadlessDisplay,
  type HeadlessOptions,
} from "./headless-display.js";
export { screenshot } from "./screenshot.js";
