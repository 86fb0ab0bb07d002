#!/usr/bin/env node
import { runCommand } from "./main.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());
process.exitCode = runCommand(process.argv.slice(2), {
  out: (line) => console.log("%s", line),
  error: (line) => console.error("%s", line),
});
