// A worker that does one job at a time. A new job replaces the old one, whose answer is then never seen.

import { type AnyOptions, ClausewiseError, type Engine, type Progress } from "clausewise";
import wasmUrl from "clausewise/module.wasm?url";
import { type Remote, wrap } from "comlink";
import type { Host } from "./worker.ts";

type Leading<Name extends keyof Engine> =
  Required<Parameters<Engine[Name]>> extends [...infer Rest, unknown]
    ? Rest extends []
      ? Parameters<Engine[Name]>
      : Rest
    : never;

/** Calls the engine: its arguments before the options, and then the options. */
export type Call = <Name extends keyof Engine>(
  name: Name,
  leading: Leading<Name>,
  options?: AnyOptions,
) => Promise<ReturnType<Engine[Name]>>;

export interface Job {
  readonly work: (call: Call) => Promise<void>;
  readonly onError: (error: ClausewiseError) => void;
  readonly onProgress?: (progress: Progress) => void;
}

// A replaced call that ends within this time is waited for, which is cheaper than a new worker.
const graceMilliseconds = 60;

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiled once and kept, so that starting again after Stop needs no network. A failure is not kept. */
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

interface Connection {
  readonly worker: Worker;
  readonly host: Remote<Host>;
  readonly ready: Promise<void>;
  /** Rejects when the worker has crashed or been ended. */
  readonly lost: Promise<never>;
  end(): void;
}

function connect(onProgress: (progress: Progress) => void): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const host = wrap<Host>(worker);
  let lose: (error: Error) => void;
  const lost = new Promise<never>((_, reject) => {
    lose = reject;
  });
  lost.catch(() => {});
  worker.addEventListener("error", () => lose(new Error("The engine stopped unexpectedly")));
  worker.addEventListener("message", ({ data }) => data.progress && onProgress(data.progress));
  const end = (): void => {
    worker.terminate();
    lose(new Error("The engine was stopped"));
  };
  return { worker, host, lost, end, ready: compileEngine().then((wasm) => host.start(wasm)) };
}

export class Channel {
  #connection: Connection | undefined;
  #job: Job | undefined;
  /** The job whose call the worker is busy with. */
  #running: { readonly job: Job; readonly done: Promise<unknown> } | undefined;

  start(job: Job): void {
    this.#job = job;
    const call: Call = (name, leading, options = {}) => this.#call(job, name, leading, options);
    job.work(call).catch((error: Error) => {
      if (this.#job !== job) return;
      if (error instanceof ClausewiseError && error.kind !== "memory") return job.onError(error);
      // After a crash nothing in the worker can be trusted, and only a new one gives memory back.
      this.#disconnect();
      const message = `${error.message.replace(/\.$/, "")}. Your text is safe: try again.`;
      job.onError(error instanceof ClausewiseError ? error : new ClausewiseError({ kind: "internal", message }));
    });
  }

  stop(): void {
    this.#job = undefined;
    if (this.#running) this.#disconnect();
  }

  #disconnect(): void {
    this.#connection?.end();
    this.#connection = undefined;
    this.#running = undefined;
  }

  async #call<Result>(job: Job, name: keyof Engine, leading: unknown[], options: AnyOptions): Promise<Result> {
    const requireCurrent = (): void => {
      if (this.#job !== job) throw new Error("The job was replaced");
    };
    if (this.#running) {
      await Promise.race([this.#running.done, new Promise((resolve) => setTimeout(resolve, graceMilliseconds))]);
      requireCurrent();
      if (this.#running) this.#disconnect();
    }
    this.#connection ??= connect((progress) => this.#running?.job === this.#job && this.#job?.onProgress?.(progress));
    const { host, ready, lost } = this.#connection;
    await Promise.race([ready, lost]);
    requireCurrent();

    const pending = Promise.race([host.call(name, leading, options), lost]);
    const finish = (): void => {
      if (this.#running?.job === job) this.#running = undefined;
    };
    this.#running = { job, done: pending.then(finish, finish) };
    const reply = await pending;
    requireCurrent();
    if ("failure" in reply) throw new ClausewiseError(reply.failure);
    return reply.result as Result;
  }
}
