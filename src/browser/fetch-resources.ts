import { DataError } from "../render/data-error.js";
import { checkImageSize, type RgbaImage } from "../render/surfaces/memory-surface.js";
import { checkFileSize, decodeLatin1 } from "../render/text-file.js";
import {
  imagePaths,
  normalizePath,
  pathBeside,
  type FileContent,
  type FileSystem,
} from "../xlib/files.js";
import { isBuiltInImage } from "../xm/pixmaps.js";
import type { Entry } from "../xt/database/database.js";
import { NOMINAL_SCREEN, ResourceReader } from "../xt/database/resource-file.js";
import { pixmapConstant } from "../xt/resources/types.js";
import { createCanvas } from "./dom.js";

export interface FetchOptions {
  /** Images that the program names itself, relative to the resource file. */
  readonly images?: readonly string[];
  /** The display's `bitmapPath`, if it has one. Its folders are relative to the resource file. */
  readonly bitmapPath?: readonly string[];
  /** Passed to each `fetch`: a signal, credentials, headers. */
  readonly request?: RequestInit;
}

/** Ready to be spread into XtAppInitialize's options. */
export interface FetchedResources {
  readonly files: FileSystem;
  readonly resourceFile: string;
  /** A message for each file that could not be had. Each is also a warning when it is needed. */
  readonly failures: readonly string[];
}

/** The beginnings of PNG, GIF, JPEG and WebP files. */
const RASTER_SIGNATURE = /^(.PNG|GIF8|\xff\xd8\xff|RIFF)/;

/** Room for a licence before the root element. */
const SVG_PROLOG_BYTES = 65536;

function namesImage({ components, value }: Entry): boolean {
  const name = components.at(-1)?.name;
  if (name === undefined) return false;
  const looksLikeFile =
    /\.(xbm|xpm|bm|pm|png|svg|gif|jpe?g|webp)(\?\S*)?\s*$/i.test(value) &&
    !/(label|string|title|value|name)$/i.test(name);
  return (
    (looksLikeFile || /(pixmap|bitmap|iconMask)$/i.test(name)) &&
    pixmapConstant(value) === undefined &&
    !isBuiltInImage(value.trim())
  );
}

async function readBody(response: Response): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  try {
    for (let size = 0, part; (part = await reader?.read()) && !part.done; chunks.push(part.value))
      checkFileSize((size += part.value.length));
  } finally {
    void reader?.cancel().catch(() => {});
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function pixelsOf(image: HTMLImageElement | ImageBitmap): RgbaImage {
  const { width, height } = image;
  checkImageSize(width, height);
  const context = createCanvas(width, height);
  context.drawImage(image, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

function isSvg(bytes: Uint8Array): boolean {
  const start = decodeLatin1(bytes.subarray(0, SVG_PROLOG_BYTES));
  return /^(\xef\xbb\xbf)?\s*</.test(start) && /<svg\b/.test(start);
}

async function contentOf(
  response: Response,
  url: string,
  request: RequestInit | undefined,
): Promise<FileContent> {
  if (!response.ok) throw new Error(`${response.status} ${response.statusText}`.trim());
  const bytes = await readBody(response);
  const start = decodeLatin1(bytes.subarray(0, 1024));
  if (RASTER_SIGNATURE.test(start)) return pixelsOf(await createImageBitmap(new Blob([bytes])));
  // Many servers answer every unknown path with their front page.
  if (/^\s*<(!doctype html|html)/i.test(start))
    throw new Error("the server sent a web page instead");
  if (!isSvg(bytes)) return bytes;
  // Only an image element can decode SVG. Its own URL passes a policy that a blob's would not.
  const image = Object.assign(new Image(), {
    crossOrigin: request?.credentials === "include" ? "use-credentials" : "anonymous",
    src: url,
  });
  await image.decode();
  return pixelsOf(image);
}

/** Files by their URLs, which are kept decoded so that they can be joined like paths. */
class Downloads implements FileSystem {
  readonly wanted = new Set<string>();
  readonly results = new Map<string, FileContent | DataError>();

  constructor(
    public first: string,
    private readonly firstUrl: string,
    private readonly request: RequestInit | undefined,
  ) {}

  read(path: string): FileContent | undefined {
    const key = pathBeside(this.first, path);
    const result = this.results.get(key);
    if (result === undefined) this.wanted.add(key);
    if (result instanceof DataError) throw result;
    return result;
  }

  /** Says whether the file arrived. */
  async fetch(path: string): Promise<boolean> {
    let key = pathBeside(this.first, path);
    const url = key === this.first ? this.firstUrl : encodedUrl(key);
    const failure = (error: unknown): DataError =>
      new DataError(
        `cannot load ${url}: ${error instanceof Error ? error.message : String(error)}`,
      );
    const download = async (): Promise<FileContent> => {
      const response = await fetch(url, this.request);
      // After a redirect, the files that the first one names are beside its new address.
      if (key === this.first && response.redirected)
        key = this.first = decodedPath(new URL(response.url));
      return contentOf(response, url, this.request);
    };
    const result = this.results.get(key) ?? (await download().catch(failure));
    this.results.set(key, result);
    return !(result instanceof DataError);
  }

  /** Tries each path in turn. Only if all fail is that remembered, under the last. */
  async fetchFirstOf(paths: readonly string[]): Promise<void> {
    const keys = [...new Set(paths.map((path) => pathBeside(this.first, path)))];
    for (const key of keys) {
      if (await this.fetch(key)) return;
      if (key !== keys.at(-1)) this.results.delete(key);
    }
  }
}

/** The URL of a decoded path. Its origin and its query, if it has them, are left as they are. */
function encodedUrl(path: string): string {
  const [, origin = "", rest = "", query = ""] =
    /^(\w+:\/\/[^/]*)?(.*?)(\?\w+=[^/]*)?$/s.exec(path) ?? [];
  return origin + rest.toWellFormed().split("/").map(encodeURIComponent).join("/") + query;
}

function decodedPath({ protocol, host, pathname }: URL): string {
  const decode = (escapes: string): string =>
    new TextDecoder().decode(
      Uint8Array.from(escapes.split("%").slice(1), (hex) => parseInt(hex, 16)),
    );
  return normalizePath(`${protocol}//${host}${pathname.replace(/(%[\da-f]{2})+/gi, decode)}`);
}

/** Fetches a resource file, the files that it includes and the images that they name. It never rejects over a failed request. */
export async function fetchResources(
  url: string | URL,
  options: FetchOptions = {},
): Promise<FetchedResources> {
  const location = new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
  const files = new Downloads(decodedPath(location), location.href, options.request);
  const screen = {
    width: globalThis.innerWidth ?? NOMINAL_SCREEN.width,
    height: globalThis.innerHeight ?? NOMINAL_SCREEN.height,
  };

  // Which files are included can depend on what the others define, so read again until none is new.
  let reader: ResourceReader;
  do {
    await Promise.all(Array.from(files.wanted, (path) => files.fetch(path)));
    files.wanted.clear();
    reader = new ResourceReader({ files, screen, warn: () => {} });
    reader.readFile(files.first);
  } while (files.wanted.size > 0);

  const named = [
    ...reader.entries.filter(namesImage),
    ...(options.images ?? []).map((value) => ({ value, file: files.first })),
  ];
  const searches = new Map(
    named.map(({ value, file }) => {
      const name = value.trim();
      return [
        pathBeside(file, name),
        imagePaths(name, options.bitmapPath ?? [], file).filter(
          (path) => path !== normalizePath(name) || path.includes("://") || path.startsWith("/"),
        ),
      ];
    }),
  );
  await Promise.all(Array.from(searches.values(), (paths) => files.fetchFirstOf(paths)));
  const failures = [...files.results.values()].flatMap((result) =>
    result instanceof DataError ? result.message : [],
  );
  return { files, resourceFile: files.first, failures };
}
