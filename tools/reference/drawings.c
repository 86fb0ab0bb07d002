/*
 * Draws on a real X server: drawings FILE OUT.png
 * Each line of FILE is one request, drawn in a cell of its own on the sheet:
 *   REQUEST gc_field=value... number...
 */
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define IS(a, b) (strcmp(a, b) == 0)
enum { CELL = 64, COLUMNS = 16, MAX_CELLS = 4096, MAX_NUMBERS = 128 };

static void set_field(XGCValues *gc, char *dashes, const char *name, int value) {
  if (IS(name, "function")) gc->function = value;
  else if (IS(name, "line_width")) gc->line_width = value;
  else if (IS(name, "line_style")) gc->line_style = value;
  else if (IS(name, "cap_style")) gc->cap_style = value;
  else if (IS(name, "join_style")) gc->join_style = value;
  else if (IS(name, "fill_rule")) gc->fill_rule = value;
  else if (IS(name, "arc_mode")) gc->arc_mode = value;
  else if (IS(name, "dash_offset")) gc->dash_offset = value;
  else if (IS(name, "on")) dashes[0] = value;
  else if (IS(name, "off")) dashes[1] = value;
  else fprintf(stderr, "no such field: %s\n", name), exit(2);
}

static void draw(Display *display, Pixmap cell, char *line) {
  XGCValues values = {.function = GXcopy, .foreground = 0xffffff, .background = 0x4060c0,
                      .cap_style = CapButt, .arc_mode = ArcPieSlice};
  char dashes[2] = {4, 4}, *request = strtok(line, " \n");
  short n[MAX_NUMBERS];
  int count = 0;
  for (char *word; (word = strtok(NULL, " \n")) && count < MAX_NUMBERS;) {
    char *value = strchr(word, '=');
    if (value) *value = 0, set_field(&values, dashes, word, atoi(value + 1));
    else n[count++] = atoi(word);
  }
  GC gc = XCreateGC(display, cell, GCFunction | GCForeground | GCBackground | GCLineWidth | GCLineStyle |
                    GCCapStyle | GCJoinStyle | GCFillRule | GCArcMode, &values);
  XSetDashes(display, gc, values.dash_offset, dashes, 2);
  if (IS(request, "XDrawLines")) XDrawLines(display, cell, gc, (XPoint *)n, count / 2, CoordModeOrigin);
  else if (IS(request, "XDrawSegments")) XDrawSegments(display, cell, gc, (XSegment *)n, count / 4);
  else if (IS(request, "XDrawRectangle")) XDrawRectangle(display, cell, gc, n[0], n[1], n[2], n[3]);
  else if (IS(request, "XFillPolygon")) XFillPolygon(display, cell, gc, (XPoint *)n, count / 2, Complex, CoordModeOrigin);
  else if (IS(request, "XDrawArc")) XDrawArc(display, cell, gc, n[0], n[1], n[2], n[3], n[4], n[5]);
  else if (IS(request, "XFillArc")) XFillArc(display, cell, gc, n[0], n[1], n[2], n[3], n[4], n[5]);
  else fprintf(stderr, "no such request: %s\n", request), exit(2);
  XFreeGC(display, gc);
}

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
  Display *display = XOpenDisplay(NULL);
  if (!file || !display) return fprintf(stderr, "usage: drawings FILE OUT.png\n"), 2;
  Pixmap cell = XCreatePixmap(display, DefaultRootWindow(display), CELL, CELL, 24);
  GC eraser = XCreateGC(display, cell, 0, NULL);
  unsigned char (*sheet)[COLUMNS * CELL][3] = calloc(MAX_CELLS * CELL * CELL, 3);
  int cells = 0;
  for (char line[1024]; cells < MAX_CELLS && fgets(line, sizeof line, file); cells++) {
    XFillRectangle(display, cell, eraser, 0, 0, CELL, CELL);
    draw(display, cell, line);
    XImage *image = XGetImage(display, cell, 0, 0, CELL, CELL, AllPlanes, ZPixmap);
    for (int y = 0; y < CELL; y++)
      for (int x = 0; x < CELL; x++)
        for (int channel = 0; channel < 3; channel++)
          sheet[cells / COLUMNS * CELL + y][cells % COLUMNS * CELL + x][channel] = XGetPixel(image, x, y) >> (16 - 8 * channel);
    XDestroyImage(image);
  }
  png_image png = {.version = PNG_IMAGE_VERSION, .width = COLUMNS * CELL,
                   .height = (cells + COLUMNS - 1) / COLUMNS * CELL, .format = PNG_FORMAT_RGB};
  return !png_image_write_to_file(&png, argv[2], 0, sheet, 0, NULL);
}
