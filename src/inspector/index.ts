export { openInspector } from "./inspector.js";
export { inspectResources, type InspectedResource } from "./report.js";
