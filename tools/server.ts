import { build } from "esbuild";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join, resolve, sep } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The examples run under a strict policy, to show that the library can. */
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

async function bundle(entry: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0]!.contents;
}

/** The file for a URL's path, with `name.js` bundled afresh from `name.ts`. Undefined if there is none. */
async function contentOf(served: string, path: string): Promise<Uint8Array | undefined> {
  // The gallery uses the themes that the package ships.
  const folder = path.startsWith("/themes/") ? resolve(served, "..") : served;
  const file = join(folder, path);
  const source = file.replace(/\.js$/, ".ts");
  if (![served, join(folder, "themes")].some((open) => file.startsWith(open + sep)))
    return undefined;
  if (source !== file && existsSync(source)) return bundle(source);
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
}

/** Serves a folder to this computer only. Port 0 picks a free one. */
export function serve(folder: string, port: number): Promise<Server> {
  const server = createServer((request, response) => {
    const answer = (
      status: number,
      body: Uint8Array | string,
      type: string = "text/plain; charset=utf-8",
    ): void => {
      response
        .writeHead(status, {
          "Content-Type": type,
          "Content-Security-Policy": POLICY,
          "Cache-Control": "no-store",
        })
        .end(body);
    };
    const respond = async (): Promise<void> => {
      const path = decodeURIComponent(new URL(request.url!, "http://localhost").pathname).replace(
        /\/$/,
        "/index.html",
      );
      const content = await contentOf(resolve(folder), path);
      if (content) answer(200, content, TYPES[extname(path)]);
      else answer(404, "Not found");
    };
    respond().catch((error: unknown) => answer(500, String(error)));
  });
  return new Promise((onListening, onError) =>
    server.on("error", onError).listen(port, "127.0.0.1", () => onListening(server)),
  );
}

export function addressOf(server: Server): string {
  return `http://127.0.0.1:${(server.address() as { port: number }).port}/`;
}
