// Workers that each host the engine. There is one, unless a call keeps it for long while others wait.

import type { Progress } from "clausewise";
import wasmUrl from "clausewise/module.wasm?url";
import { type Remote, wrap } from "comlink";
import { spawnWorker } from "#spawn";
import type { Host } from "./worker.ts";

const patienceMilliseconds = 400;

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiled once and kept, so that starting again after Stop is quick. A failure is not kept. */
function compileEngine(): Promise<WebAssembly.Module> {
  compiled ??= fetch(wasmUrl)
    .then((response) => (response.ok ? response.arrayBuffer() : Promise.reject(new Error(`HTTP ${response.status}`))))
    .then((bytes) => WebAssembly.compile(bytes))
    .catch((error: Error) => {
      compiled = undefined;
      throw new Error(`The engine could not be loaded (${error.message})`);
    });
  return compiled;
}

export class Connection {
  readonly host: Remote<Host>;
  readonly ready: Promise<void>;
  /** Rejects when the worker has crashed or been ended. */
  readonly lost: Promise<never>;
  onProgress: ((progress: Progress) => void) | undefined;
  /** When its current call began. Starting up does not count, since another worker would be no quicker. */
  busySince = Number.POSITIVE_INFINITY;

  readonly #worker = spawnWorker();
  #lose: (error: Error) => void = () => {};

  constructor() {
    this.host = wrap<Host>(this.#worker);
    this.lost = new Promise((_, reject) => {
      this.#lose = reject;
    });
    this.ready = Promise.race([compileEngine().then((wasm) => this.host.start(wasm)), this.lost]);
    this.#worker.addEventListener("error", () => this.#lose(new Error("The engine stopped unexpectedly")));
    this.#worker.addEventListener("message", ({ data }) => data.progress && this.onProgress?.(data.progress));
  }

  end(): void {
    this.#worker.terminate();
    this.#lose(new Error("The engine was stopped"));
  }
}

export class Pool {
  #idle: Connection | undefined;
  readonly #busy = new Set<Connection>();
  readonly #waiting: (() => void)[] = [];

  async take(): Promise<Connection> {
    const mayFinishSoon = (each: Connection): boolean => performance.now() - each.busySince < patienceMilliseconds;
    while (!this.#idle && [...this.#busy].some(mayFinishSoon)) {
      await new Promise<void>((resolve) => {
        this.#waiting.push(resolve);
        setTimeout(resolve, patienceMilliseconds);
      });
    }
    const connection = this.#idle ?? new Connection();
    this.#idle = undefined;
    this.#busy.add(connection);
    return connection;
  }

  /** A worker that is not to be trusted again, or that may still be running, is ended. */
  giveBack(connection: Connection, { isSound }: { isSound: boolean }): void {
    if (!this.#busy.delete(connection)) return;
    connection.busySince = Number.POSITIVE_INFINITY;
    if (isSound && !this.#idle) this.#idle = connection;
    else connection.end();
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
