// What a parent can answer to a request for geometry.
export const XtGeometryYes = 0;
export const XtGeometryNo = 1;
export const XtGeometryAlmost = 2;
export const XtGeometryDone = 3;
