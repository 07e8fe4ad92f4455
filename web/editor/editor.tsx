import type { EditorView } from "@codemirror/view";
import type { Warning } from "clausewise";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useWorkbench } from "../state/workbench.ts";
import { type EditorSetting, longestEditable, mountCodeView } from "./code-view.ts";

const symbols: readonly (readonly [insert: string, name: string])[] = [
  ["¬", "not"],
  [" ∧ ", "and"],
  [" ∨ ", "or"],
  [" → ", "implies"],
  [" ↔ ", "if and only if"],
  [" ⊕ ", "exclusive or"],
  ["∀", "for all"],
  ["∃", "there exists"],
  ["(", "opening bracket"],
  [")", "closing bracket"],
];

const mostWarnings = 5;

function Message({ about, kind }: { about: Warning; kind: "Error" | "Warning" }): JSX.Element {
  const workbench = useWorkbench();
  return (
    <li class={kind.toLowerCase()}>
      <button type="button" class="link" onClick={() => workbench.editor?.reveal(about)}>
        {kind} at line {about.line}, column {about.column}
      </button>
      {": "}
      {about.message}
    </li>
  );
}

function Messages(): JSX.Element {
  const { analysis } = useWorkbench();
  const error = analysis.error.value;
  const warnings = error ? [] : (analysis.description.value?.warnings ?? []);
  return (
    <ul class="messages" aria-live="polite">
      {error &&
        (error.kind === "input" ? <Message about={error} kind="Error" /> : <li class="error">{error.message}</li>)}
      {warnings.slice(0, mostWarnings).map((warning) => (
        <Message key={`${warning.from} ${warning.message}`} about={warning} kind="Warning" />
      ))}
      {warnings.length > mostWarnings && <li class="warning">More warnings are underlined in the text.</li>}
    </ul>
  );
}

export function Editor(setting: EditorSetting): JSX.Element {
  const workbench = useWorkbench();
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const firstSetting = useRef(setting);
  useLayoutEffect(() => {
    if (!host.current) return;
    const [mounted, dispose] = mountCodeView(host.current, workbench, firstSetting.current);
    view.current = mounted;
    return dispose;
  }, [workbench]);

  const insert = (symbol: string): void => {
    if (!view.current || view.current.state.readOnly) return;
    view.current.dispatch(view.current.state.replaceSelection(symbol), { scrollIntoView: true, userEvent: "input" });
    view.current.focus();
  };
  const isExcerpt = workbench.opened.value > 0 && workbench.text.peek().length > longestEditable;
  return (
    <div>
      <div class="editor">
        <div ref={host} />
        <div class="symbols" hidden={setting.readOnly} role="toolbar" aria-label="Symbols">
          {symbols.map(([symbol, name]) => (
            <button
              key={name}
              type="button"
              aria-label={`Insert ${name}`}
              title={name}
              // The editor keeps the focus, so a phone keeps its keyboard.
              onPointerDown={(event) => event.preventDefault()}
              onClick={() => insert(symbol)}
            >
              {symbol.trim()}
            </button>
          ))}
        </div>
      </div>
      {isExcerpt && <p class="caption">This text is too large to edit here. You see its start; all of it is solved.</p>}
      <Messages />
    </div>
  );
}
