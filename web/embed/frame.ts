// embed.html, for systems that strip scripts: the fragment is a link's, with the element's other attributes added.

import { readFragment } from "../share/link.ts";
import { splitFields } from "../share/parameters.ts";
import { mountSheet } from "./mount.tsx";
import { appearanceFrom } from "./settings.ts";

const main = document.querySelector("main") ?? document.body;
try {
  const sheet = readFragment(location.hash);
  if (!sheet) throw new Error("This frame’s address holds no formula.");
  const host = main.appendChild(document.createElement("div"));
  host.attachShadow({ mode: "open" });
  mountSheet(host, sheet, appearanceFrom(splitFields(location.hash.slice(1))), new URL("./", location.href).href);
} catch (error) {
  main.append((error as Error).message);
}
addEventListener("hashchange", () => location.reload());
