export { XmStartWindowManager } from "./start.js";
