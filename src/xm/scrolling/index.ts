export { XmeDrawArrow } from "../drawing/arrows.js";
