// A place in a typed text, marked, with a little of what stands around it.

import type { Location } from "clausewise";
import type { JSX } from "preact";

const contextLength = 24;

export function Excerpt({ text, at: { from, to } }: { text: string; at: Location }): JSX.Element {
  const before = text.slice(Math.max(0, from - contextLength), from);
  const after = text.slice(to, to + contextLength);
  return (
    <span class="math">
      {before.slice(before.lastIndexOf("\n") + 1)}
      <mark>{text.slice(from, Math.min(to, from + 2 * contextLength)) || " "}</mark>
      {after.split("\n")[0]}
    </span>
  );
}
