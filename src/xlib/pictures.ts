import { DataError, printable, quote } from "../render/data-error.js";
import { parsePicture, type Picture } from "../render/images/picture.js";
import type { Display } from "./display.js";
import { imagePaths } from "./files.js";

export interface PictureFile {
  readonly path: string;
  readonly picture: Picture;
}

/** Runs `read`, adding the image's path and line to any complaint about its contents. */
export function withinImage<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(
      `${printable(path)}${error.line ? `:${error.line}` : ""}: ${error.message}`,
    );
  }
}

/** Finds and reads an image file. `namedIn` is the resource file that asks for it, if one does. */
export function readPicture(display: Display, name: string, namedIn?: string): PictureFile {
  const paths = imagePaths(name, display.bitmapPath, namedIn);
  for (const path of paths) {
    const picture = withinImage(path, () => {
      const content = display.files.read(path);
      return content === undefined ? undefined : parsePicture(content);
    });
    if (picture) return { path, picture };
  }
  throw new DataError(
    `cannot find the image ${quote(name)}${paths.length > 1 ? `; tried ${paths.map(quote).join(", ")}` : ""}`,
  );
}
