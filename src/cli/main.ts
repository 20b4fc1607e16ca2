#!/usr/bin/env node
import { parseArgs } from "node:util";
import manifest from "../../package.json" with { type: "json" };
import { findingOf } from "../model/finding.ts";
import { quote, suggest } from "../model/spelling.ts";
import { convertCommand, linkCommand } from "./convert.ts";
import { printable, UsageError } from "./messages.ts";
import { DEFAULT_PORT, serveCommand } from "./serve.ts";
import { solveCommand } from "./solve.ts";

const USAGE = `Usage:
  hourglass [--port N]             serve the playground on this computer (port ${DEFAULT_PORT}; 0 picks a free one)
  hourglass solve FILE [options]   solve a model and print its probes
    --json                         print one JSON object and nothing else
    --nodes                        add every node's displacement
    --set name=value               change a parameter; may be repeated
    --frame N                      the mode, time or step to report, from 1
    --element NAME                 use this element in every region, or in every member
    --out FILE                     also write a file, of the kind that its name ends in; may be repeated
        .html  a one-page report     .vtu  results for ParaView     .inp  a deck for CalculiX
        .json  what --json prints    .mtx  the stiffness matrix, with the load and the unknowns beside it
        .csv   every node; or elements.csv, reactions.csv, probes.csv, members.csv, plies.csv
  hourglass convert IN OUT         rewrite a model as a model file (.json), a link (.txt), .inp or .vtu
  hourglass link FILE [--base URL] print a link that opens the model

FILE is a model file, an .inp deck, a .msh mesh, a .dxf or .svg outline, a link, a file that holds one,
or - for standard input.`;

const OPTIONS = {
  port: { type: "string" },
  json: { type: "boolean" },
  nodes: { type: "boolean" },
  set: { type: "string", multiple: true },
  frame: { type: "string" },
  element: { type: "string" },
  out: { type: "string", multiple: true },
  base: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

interface Command {
  operands: string[];
  flags: (keyof Flags)[];
  run(operands: string[], flags: Flags): Promise<void>;
}

const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ["serve", { operands: [], flags: ["port"], run: (_, { port }) => serveCommand(port) }],
  [
    "solve",
    {
      operands: ["FILE"],
      flags: ["json", "nodes", "set", "element", "frame", "out"],
      run: ([file], flags) => solveCommand(file, flags),
    },
  ],
  [
    "convert",
    { operands: ["IN", "OUT"], flags: ["base"], run: ([from, to], { base }) => convertCommand(from, to, base) },
  ],
  ["link", { operands: ["FILE"], flags: ["base"], run: ([file], { base }) => linkCommand(file, base) }],
]);

function readArguments(): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(". ")[0]}.`);
  }
}

async function main(): Promise<void> {
  const { values: flags, positionals } = readArguments();
  const [name = "serve", ...operands] = positionals;
  if (flags.help || name === "help") return console.log(USAGE);
  if (flags.version) return console.log(manifest.version);
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command ${quote(name)}.${suggest(name, COMMANDS.keys())}`);
  if (operands.length !== command.operands.length) {
    throw new UsageError(`${name} takes ${command.operands.join(" and ") || "no file"}.`);
  }
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag as keyof Flags));
  if (stray) throw new UsageError(`--${stray} does not go with ${name}.`);
  await command.run(operands, flags);
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", () => process.exit());

main().catch((error: unknown) => {
  process.exitCode = 1;
  const finding = findingOf(error);
  const advice = error instanceof UsageError ? "\nSee hourglass --help." : "";
  console.error(`hourglass: ${printable(finding.message)}${advice}`);
  if (process.argv.includes("--json")) console.log(JSON.stringify({ findings: [finding] }));
});
