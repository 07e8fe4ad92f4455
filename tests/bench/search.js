// General SAT against MiniSat and CaDiCaL, on our own families and on a folder of DIMACS files.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compare, instance, printTable, readText, saved, time, timeProcess } from "./measure.js";

const secondsForOurFiles = 10;
const secondsForOtherFiles = 60;
const commands = [["minisat"], ["cadical", "-q"], ["build/native/clausewise", "solve"]];

const sets = [
  { title: "random 3-CNF, 200 variables", family: "random-3cnf", sizes: [200], seeds: 20 },
  { title: "pigeonhole, 7 to 9 holes", family: "pigeonhole", sizes: [7, 8, 9], seeds: 2 },
  { title: "two adders, 64 to 192 bits", family: "adder-miter", sizes: [64, 128, 192], seeds: 1 },
  { title: "two multipliers, 6 to 12 bits", family: "multiplier-miter", sizes: [6, 7, 12], seeds: 1 },
  { title: "a·b against b·a, 6 and 7 bits", family: "commuted-miter", sizes: [6, 7], seeds: 2 },
  { title: "factoring, 29 and 31 bits", family: "factoring", sizes: [29, 31], seeds: 4 },
  { title: "factoring a prime, 27 and 29 bits", family: "factoring-a-prime", sizes: [27, 29], seeds: 2 },
  { title: "towers of Hanoi, 5 and 6 discs", family: "hanoi", sizes: [5, 6], seeds: 3 },
  { title: "sliding tiles, 23 to 40 moves", family: "sliding-tiles", sizes: [23, 28, 40], seeds: 4 },
  { title: "3-colouring, 420 nodes", family: "3-colouring", sizes: [420], seeds: 6 },
  { title: "5-colouring, 75 nodes", family: "5-colouring", sizes: [75], seeds: 6 },
  { title: "Latin squares, 37 rows", family: "latin-square", sizes: [37], seeds: 6 },
];

/** One run of each command. One that gives no answer counts as twice the limit. */
function race({ path, answer }, seconds) {
  const contenders = commands.map((words) => () => timeProcess([...words, path], seconds));
  return compare(answer, contenders, 1).map((run) =>
    run.answer === null ? { milliseconds: 2000 * seconds, unsolved: 1 } : { ...run, unsolved: 0 },
  );
}

function printRaces(title, groups, seconds) {
  const row = printTable(`${title}; no answer within ${seconds} s counts as ${2 * seconds} s`, [
    "instances",
    "files",
    "MiniSat",
    "CaDiCaL",
    "Clausewise",
    "of MiniSat's time",
    "of CaDiCaL's time",
  ]);
  const printSums = (name, races) => {
    const sum = (place, field) => races.reduce((total, runs) => total + runs[place][field], 0);
    const cells = commands.map((_, place) => {
      const unsolved = sum(place, "unsolved");
      return time({ milliseconds: sum(place, "milliseconds") }) + (unsolved > 0 ? `, ${unsolved} unsolved` : "");
    });
    const ratios = [0, 1].map((peer) => `${(sum(2, "milliseconds") / sum(peer, "milliseconds")).toFixed(2)}×`);
    row(name, races.length, ...cells, ...ratios);
  };
  const all = groups.flatMap(({ name, files }) => {
    const races = files.map((file) => race(file, seconds));
    printSums(name, races);
    return races;
  });
  printSums("total", all);
}

/** SATLIB's files end in a line "%", which the peers refuse. */
function withoutEndMark(folder, name) {
  return saved(`copy-of-${name}`, readText(join(folder, name)).replace(/^%.*/ms, ""));
}

export function search(folders) {
  const ours = sets.map(({ title, family, sizes, seeds }) => ({
    name: title,
    files: sizes.flatMap((size) => Array.from({ length: seeds }, (_, seed) => instance(family, size, seed + 1))),
  }));
  printRaces("General SAT, native, with our proof checked", ours, secondsForOurFiles);
  for (const folder of folders) {
    const names = readdirSync(folder).filter((name) => /\.(cnf|dimacs)$/.test(name));
    const theirs = names.toSorted().map((name) => ({ name, files: [{ path: withoutEndMark(folder, name) }] }));
    if (theirs.length > 0) printRaces(`The files in ${folder}`, theirs, secondsForOtherFiles);
    else console.log(`\n${folder} has no file that ends in .cnf or .dimacs.`);
  }
}
