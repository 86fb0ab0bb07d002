// What the first release allowed: frozen and read-only values, and images and pixmaps as one type.
import * as Xm from "xm-canvas";

export function run(display: Xm.Display): Xm.Pixel[] {
  const pixmap = Xm.XCreatePixmap(display, display.root, 4, 1);
  const gc = Xm.XCreateGC(display, pixmap, { foreground: 7 });

  const point: Xm.XPoint = Object.freeze({ x: 0, y: 0 });
  const box: Xm.XRectangle = Object.freeze({ x: 0, y: 0, width: 2, height: 1 } as const);
  const arc: Xm.XArc = Object.freeze({ ...box, angle1: 0, angle2: 0 });
  const segment: Xm.XSegment = Object.freeze({ x1: 1, y1: 0, x2: 3, y2: 0 });
  const region: Xm.Region = Object.freeze([box]);
  const literal: Xm.Region = [{ x: 0, y: 0, width: 1, height: 1 }] as const;
  const boxes: readonly Xm.XRectangle[] = literal.concat(region);
  Xm.XSetRegion(display, gc, boxes);
  Xm.XChangeGC(display, gc, { clip_mask: region });
  Xm.XDrawPoints(display, pixmap, gc, Object.freeze([point]));
  Xm.XDrawSegments(display, pixmap, gc, Object.freeze([segment]));
  Xm.XDrawArcs(display, pixmap, gc, Object.freeze([arc]));
  Xm.XFillRectangles(display, pixmap, gc, region);
  Xm.XSetClipMask(display, gc, Xm.None);

  let image = Xm.XGetImage(display, pixmap, 0, 0, 1, 1);
  const imageAsPixmap: Xm.Pixmap = image;
  Xm.XSetTile(display, gc, image);
  Xm.XCopyArea(display, imageAsPixmap, pixmap, gc, 0, 0, 1, 1, 3, 0);
  Xm.XFreePixmap(display, image);
  image = pixmap;
  const pixmapAsImage: Xm.XImage = pixmap;
  Xm.XPutPixel(pixmapAsImage, 0, 0, 1);
  Xm.XPutImage(display, image, gc, pixmap, 0, 0, 1, 0, 1, 1);
  Xm.XDestroyImage(display, pixmap);
  return [0, 1, 2, 3].map((x) => Xm.XGetPixel(pixmap, x, 0));
}
