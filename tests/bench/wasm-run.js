// One timed call of the WebAssembly module, for measure.js.

import { readFileSync } from "node:fs";
import { load } from "clausewise";

const { call, path, leading, options, module, isRepeat } = JSON.parse(process.argv[2]);
const engine = await load({ wasm: readFileSync(module) });
const bytes = readFileSync(path);
const before = process.resourceUsage().maxRSS;
// The first call also pays for growing the memory.
if (isRepeat) engine[call](bytes, ...leading, options);
const start = performance.now();
const { answer = true } = engine[call](bytes, ...leading, options);
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, answer, megabytes: (process.resourceUsage().maxRSS - before) / 1024 }));
