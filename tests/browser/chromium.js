import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);

/** For the Chromium that is installed: the one in $CHROMIUM, or else on the path. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? candidates.find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
};
