#!/usr/bin/env node
import { LiquidError } from "@decant/core";
import { CommanderError } from "commander";
import { program } from "./program.js";
import { EXIT, UsageError } from "./report.js";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  else if (error instanceof UsageError || error instanceof LiquidError) {
    console.error(`error: ${error.message}`);
    process.exitCode = error instanceof UsageError || error.code === "configuration" ? EXIT.wrongCall : EXIT.fault;
  } else throw error;
}
