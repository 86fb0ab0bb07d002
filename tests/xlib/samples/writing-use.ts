// What C programs do: fill in points, rectangles, arcs, segments, regions and images in place.
import * as Xm from "xm-canvas";

export function run(display: Xm.Display): Xm.Pixel[] {
  const pixmap = Xm.XCreatePixmap(display, display.root, 4, 1);
  const gc = Xm.XCreateGC(display, pixmap, { foreground: 7 });

  const point: Xm.XPoint = { x: 0, y: 0 };
  const box: Xm.XRectangle = { x: 0, y: 0, width: 0, height: 1 };
  const arc: Xm.XArc = { ...box, angle1: 0, angle2: 0 };
  const segment: Xm.XSegment = { x1: 0, y1: 0, x2: 0, y2: 0 };
  point.x++;
  box.width = 2;
  arc.x = arc.angle1 = 1;
  segment.x2 = 3;

  const region: Xm.Region = [];
  region[0] = box;
  for (const part of region) part.x += 1;
  Xm.XSetRegion(display, gc, region);
  region.length = 0;
  Xm.XDrawSegments(display, pixmap, gc, [segment]);

  const image: Xm.XImage = Xm.XCreateImage(display, null, 24, Xm.ZPixmap, 0, null, 1, 1, 32, 0);
  image.data = new Uint8Array(image.bytes_per_line * image.height);
  image.byte_order = Xm.MSBFirst;
  image.data[image.bits_per_pixel / 8 - 1] = 9;
  Xm.XPutImage(display, pixmap, gc, image, 0, 0, point.x, point.y, 1, 1);
  image.data = null;
  return [0, 1, 2, 3].map((x) => Xm.XGetPixel(pixmap, x, 0));
}
