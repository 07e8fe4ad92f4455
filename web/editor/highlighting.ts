// Colours only. What a text means is for the engine to say.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Syntax } from "clausewise";

function dimacsToken(stream: StringStream): string | null {
  if (stream.eatSpace()) return null;
  if (stream.match(/^[c%].*/i)) return "comment";
  if (stream.match(/^(p\s.*|[ae]\b)/i)) return "keyword";
  if (stream.match(/^0\b/)) return "punctuation";
  stream.match(/^\S+/);
  return null;
}

function formulaToken(stream: StringStream, hasKeywords: boolean): string | null {
  if (stream.eatSpace()) return null;
  if (stream.match(/^(%|\/\/).*/)) return "comment";
  if (stream.match(/^([∀∃#?⊤⊥]|\\(forall|exists|top|bot))/)) return "keyword";
  if (hasKeywords && stream.sol() && stream.match(/^(domain|relation)(?= +[\p{L}\p{N}{=])/iu)) return "keyword";
  if (stream.match(/^[(){},;:]/)) return "punctuation";
  if (!stream.match(/^[\p{L}\p{N}_[$@]([\p{L}\p{N}\p{M}_.[\]$@']|-(?!>))*/u)) {
    stream.match(/^(\\[a-z]+|.)/iu);
    return "operator";
  }
  if (hasKeywords && /^(forall|exists|true|false|0|1)$/i.test(stream.current())) return "keyword";
  return hasKeywords && /^(not|and|or|xor)$/i.test(stream.current()) ? "operator" : null;
}

const style = HighlightStyle.define([
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.operator, class: "token-operator" },
  { tag: tags.punctuation, class: "token-punctuation" },
]);

export function highlighting(syntax: Syntax): Extension {
  const language = StreamLanguage.define({
    token: (stream) => (syntax === "dimacs" ? dimacsToken(stream) : formulaToken(stream, syntax === "formula")),
    languageData: { commentTokens: { line: syntax === "dimacs" ? "c" : "%" } },
  });
  return [language, syntaxHighlighting(style)];
}
