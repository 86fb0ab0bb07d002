import { printable, quote } from "../../render/data-error.js";
import { specifierOf, XrmDatabase, type Entry } from "../../xt/database/database.js";
import { NOMINAL_SCREEN, ResourceReader } from "../../xt/database/resource-file.js";
import { escapeValue } from "../../xt/database/resource-line.js";
import { formatWarning, type Warning } from "../../xt/warning.js";
import { nodeFileSystem } from "../files.js";
import { Checker } from "./check.js";

export interface Output {
  out(line: string): void;
  error(line: string): void;
}

const HELP = `Usage:
  xm-canvas check FILE...          Report mistakes in resource files, as FILE:LINE: message
  xm-canvas query FILE NAME CLASS  Show the line that sets a resource, and those that it beats

NAME and CLASS are full paths, such as demo.bar.open.label and Demo.XmRowColumn.XmIconButton.Label.
Images are looked for along XBMLANGPATH, and then beside the file that names them.

Exit status: 0 if all is well, 1 if check finds a mistake or query finds no line,
2 if the command is wrong or a FILE cannot be read.`;

// The exit statuses, from the best to the worst.
const SUCCESS = 0;
const FINDING = 1;
const TROUBLE = 2;

function read(file: string): { entries: Entry[] | undefined; warnings: Warning[] } {
  const warnings: Warning[] = [];
  const reader = new ResourceReader({
    files: nodeFileSystem(),
    screen: NOMINAL_SCREEN,
    warn: (warning) => warnings.push(warning),
  });
  return { entries: reader.readFile(file) ? reader.entries : undefined, warnings };
}

function check(files: readonly string[], output: Output): number {
  const checker = new Checker(process.env.XBMLANGPATH?.split(":") ?? []);
  let status = SUCCESS;
  for (const file of files) {
    const { entries, warnings } = read(file);
    const findings = [...warnings, ...(entries ?? []).flatMap((entry) => checker.check(entry))];
    findings.sort(
      (a, b) => (a.file ?? "").localeCompare(b.file ?? "") || (a.line ?? 0) - (b.line ?? 0),
    );
    for (const line of new Set(findings.map(formatWarning)))
      output[entries ? "out" : "error"](line);
    if (!entries) status = TROUBLE;
    else if (findings.length > 0) status = Math.max(status, FINDING);
  }
  return status;
}

function describe(entry: Entry): string {
  return printable(
    `${entry.file}:${entry.line}: ${specifierOf(entry)}: ${escapeValue(entry.value)}`,
  );
}

function query(file: string, name: string, className: string, output: Output): number {
  if (name.split(/\.+/).length !== className.split(/\.+/).length || /[*?]/.test(name + className)) {
    output.error(
      "xm-canvas: NAME and CLASS must be full paths of the same length, without wildcards",
    );
    return TROUBLE;
  }
  const { entries, warnings } = read(file);
  for (const warning of warnings) output.error(formatWarning(warning));
  if (!entries) return TROUBLE;
  const database = new XrmDatabase();
  for (const entry of entries) database.put(entry);
  // A line also beats the earlier ones that have the very same specifier.
  const [winner, ...beaten] = database
    .matches(name, className)
    .flatMap((match) =>
      entries.filter((entry) => specifierOf(entry) === specifierOf(match)).reverse(),
    );
  if (!winner) {
    output.error(printable(`xm-canvas: no line of ${file} matches ${name}`));
    return FINDING;
  }
  output.out(describe(winner));
  for (const entry of beaten) output.out(`  beats ${describe(entry)}`);
  return SUCCESS;
}

function usageMistake(command: string | undefined, option: string | undefined): string {
  if (option) return `unknown option ${quote(option)}`;
  if (command === "check" || command === "query") return `wrong number of arguments for ${command}`;
  return command ? `unknown command ${quote(command)}` : "no command";
}

/** Runs the `xm-canvas` command and returns its exit status. */
export function runCommand(argv: readonly string[], output: Output): number {
  const [command, ...rest] = argv;
  if (argv.includes("--help") || argv.includes("-h") || command === "help") {
    output.out(HELP);
    return SUCCESS;
  }
  const option = argv.find((word) => word.startsWith("-"));
  if (!option && command === "check" && rest.length > 0) return check(rest, output);
  const [file, name, className, extra] = rest;
  const hasThree = file !== undefined && name !== undefined && className !== undefined;
  if (!option && command === "query" && hasThree && extra === undefined)
    return query(file, name, className, output);
  output.error(`xm-canvas: ${usageMistake(command, option)}\n\n${HELP}`);
  return TROUBLE;
}
