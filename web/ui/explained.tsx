// A sentence whose terms of art open their explanations.

import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import { glossary } from "./glossary.ts";
import { Popover } from "./popover.tsx";

/** A word may mean something else in another setting, as "model" does under quantifiers. */
export const GlossaryContext = createContext(glossary);

type Glossary = typeof glossary;
const patterns = new WeakMap<Glossary, RegExp>();

function anyTermOf(entries: Glossary): RegExp {
  const pattern =
    patterns.get(entries) ?? new RegExp(`\\b((?:${entries.map(([term]) => term).join("|")})\\b[,.:;]?)`, "i");
  patterns.set(entries, pattern);
  return pattern;
}

function meaningOf(term: string, entries: Glossary): string | undefined {
  return entries.find(([pattern]) => new RegExp(`^(?:${pattern})$`, "i").test(term))?.[1];
}

/** Keeps "r = 0" and the path "a–b–c" on one line, unless a name is too long for that. */
function withUnbrokenValues(text: string): ComponentChildren {
  return text.split(/(\S{1,12} = \S{1,12}|(?<!\S)\S{1,8}–\S{1,12}(?!\S))/u).map((part, place) =>
    // Preact writes an empty text again on each render, which a live region would take for news.
    place % 2 === 0 ? (
      part || null
    ) : (
      <span key={place} class="unbroken">
        {part}
      </span>
    ),
  );
}

interface Props {
  readonly text: string;
  readonly class?: string;
  /** Goes after the text. */
  readonly children?: ComponentChildren;
}

export function Explained({ text, class: className, children }: Props): JSX.Element {
  const entries = useContext(GlossaryContext);
  const seen = new Set<string>();
  // Splitting on a group puts the terms at the odd places.
  const parts = text.split(anyTermOf(entries)).map((part, place) => {
    const [, term = "", punctuation] = /^(.*?)([,.:;]?)$/s.exec(part) ?? [];
    const meaning = place % 2 === 1 ? meaningOf(term, entries) : undefined;
    if (!meaning || seen.has(meaning)) return withUnbrokenValues(part);
    seen.add(meaning);
    // A line may break after a button, even before a comma.
    return (
      <span key={meaning} class="unbroken">
        <Popover label={term} button={{ class: "term", title: meaning }} width={340}>
          <small class="meaning">{meaning}</small>
        </Popover>
        {punctuation || null}
      </span>
    );
  });
  return (
    <p class={className}>
      {parts}
      {children}
    </p>
  );
}
