import workerUrl from "./worker.ts?worker&url";

/** A worker's script has to come from the page's own origin, so an embed starts a stub that fetches it. */
export function spawnWorker(): Worker {
  const url = new URL(workerUrl, import.meta.url);
  if (url.origin === self.origin) return new Worker(url);
  const stub = new Blob([`importScripts(${JSON.stringify(url.href)});`], { type: "text/javascript" });
  const stubUrl = URL.createObjectURL(stub);
  const worker = new Worker(stubUrl);
  URL.revokeObjectURL(stubUrl);
  return worker;
}
