// Takes the place of spawn.ts in the single-file build.

import InlineWorker from "./worker.ts?worker&inline";

export function spawnWorker(): Worker {
  return new InlineWorker();
}
