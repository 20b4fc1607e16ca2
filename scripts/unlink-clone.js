// Makes `npm install -g <git URL>` work. npm prepares its temporary clone with a second `npm install`, which inherits
// -g and so links that clone into the global folder. The package would be unpacked through the link, and deleted with
// the clone. This puts an empty folder back in the link's place. In any other install it does nothing.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
const clone = realpathSync(".");

if (isGlobal === "true" && prefix && !isInner && basename(clone).startsWith("git-clone")) {
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "hourglass-fem");
  if (lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
