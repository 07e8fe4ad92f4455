// Prints the benchmark as Markdown. Arguments choose sections: npm run bench -- linear slur

import { cpus } from "node:os";
import { backdoors } from "./backdoors.js";
import * as membership from "./membership.js";
import { page } from "./page.js";
import { parity } from "./parity.js";
import * as solving from "./solving.js";

const sections = { ...solving, ...membership, parity, backdoors, page };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
if (!wanted.every((name) => name in sections)) {
  console.error(`The sections are: ${Object.keys(sections).join(", ")}`);
  process.exit(1);
}
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of wanted) await sections[name]();
