// Cuts the engine in two with Binaryen's wasm-split. The first part has the functions that `rehearse` runs, and all
// data; the rest has every other function. So new code costs the first load nothing unless a first answer runs it.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { instantiate } from "clausewise";
import { rehearse } from "./rehearsal.ts";

/** What one version of Emscripten or another uses. The module no longer says which. */
const features = [
  "exception-handling",
  "simd",
  "mutable-globals",
  "sign-ext",
  "bulk-memory",
  "nontrapping-float-to-int",
  "multivalue",
];
const pageBytes = 65536;
const pagesForProfile = 16;

function wasmSplit(...words: string[]): void {
  const binaryen = execFileSync("em-config", ["BINARYEN_ROOT"], { encoding: "utf8" }).trim();
  execFileSync(join(binaryen, "bin/wasm-split"), [...features.map((name) => `--enable-${name}`), ...words]);
}

/** Which functions the rehearsal runs, in wasm-split's own format. */
async function profileOf(instrumented: string): Promise<Uint8Array> {
  const compiled = await WebAssembly.compile(readFileSync(instrumented));
  let exported: WebAssembly.Exports = {};
  const engine = await instantiate(async (imports) => {
    const instance = await WebAssembly.instantiate(compiled, imports);
    exported = instance.exports;
    return instance;
  });
  rehearse(engine, await instantiate(compiled));
  const memory = Object.values(exported).find((each) => each instanceof WebAssembly.Memory) as WebAssembly.Memory;
  const writeProfile = exported.__write_profile as (address: number, room: number) => number;
  const address = memory.grow(pagesForProfile) * pageBytes;
  return new Uint8Array(memory.buffer, address, writeProfile(address, pagesForProfile * pageBytes));
}

/** Takes the paths of the files to read and to write. */
export async function splitEngine(whole: string, { first, rest }: { first: string; rest: string }): Promise<void> {
  const instrumented = join(dirname(first), "instrumented.wasm");
  const profile = join(dirname(first), "profile");
  mkdirSync(dirname(first), { recursive: true });
  wasmSplit("--instrument", whole, "-o", instrumented);
  writeFileSync(profile, await profileOf(instrumented));
  wasmSplit(whole, "--profile", profile, "-o1", first, "-o2", rest);
}
