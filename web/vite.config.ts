import { join } from "node:path";
import { defineConfig, type UserConfig } from "vite";
import { contentSecurityPolicy, courseNotes, serviceWorker, singleFile } from "./build/plugins.ts";

const here = (path: string): string => join(import.meta.dirname, path);
const shared = {
  outDir: "../dist",
  target: "es2022",
  cssTarget: ["chrome123", "firefox120", "safari17.5"],
  modulePreload: false,
  chunkSizeWarningLimit: 4000,
};

const site: UserConfig = {
  resolve: { alias: { "#spawn": here("worker/spawn.ts") } },
  build: {
    ...shared,
    emptyOutDir: true,
    rolldownOptions: {
      input: { index: here("index.html"), frame: here("embed.html"), embed: here("embed/element.ts") },
      // Other people's pages point at embed.js, so its name never changes.
      output: { entryFileNames: ({ name }) => (name === "embed" ? "embed.js" : "assets/[name]-[hash].js") },
    },
  },
  plugins: [contentSecurityPolicy, courseNotes, serviceWorker],
};

const oneFile: UserConfig = {
  resolve: { alias: { "#spawn": here("worker/spawn-inline.ts") } },
  build: {
    ...shared,
    emptyOutDir: false,
    assetsInlineLimit: () => true,
    rolldownOptions: { output: { codeSplitting: false } },
  },
  plugins: [singleFile],
};

export default defineConfig(({ mode }) => ({
  base: "./",
  worker: { format: "iife" },
  ...(mode === "single-file" ? oneFile : site),
}));
