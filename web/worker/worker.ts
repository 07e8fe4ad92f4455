// Hosts one engine. The page stops a run by ending the whole worker.

import { type AnyOptions, ClausewiseError, type Engine, type Failure, instantiate, type Progress } from "clausewise";
import { expose } from "comlink";

/** An error loses its fields on the way to the page, so it travels as plain data. */
type Reply = { readonly result: unknown } | { readonly failure: Failure };

let engine: Engine;

const host = {
  async start(wasm: WebAssembly.Module): Promise<void> {
    engine = await instantiate(wasm);
  },

  call(name: keyof Engine, leading: unknown[], options: AnyOptions): Reply {
    const onProgress = (progress: Progress): void => postMessage({ progress });
    try {
      return { result: Reflect.apply(engine[name], engine, [...leading, { ...options, onProgress }]) };
    } catch (error) {
      if (!(error instanceof ClausewiseError)) throw error;
      return { failure: { ...error, message: error.message } };
    }
  },
};

export type Host = typeof host;
expose(host);
