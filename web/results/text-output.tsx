// A formula that the engine wrote, ready to copy, download or put into the editor.

import type { Conversion } from "clausewise";
import type { JSX } from "preact";
import { CopyButton } from "../share/copy-button.tsx";
import { download } from "../share/transfer.ts";
import { useWorkbench } from "../state/workbench.ts";

const longestShown = 20_000;

export const formats: Readonly<Record<string, readonly [title: string, fileName: string]>> = {
  formula: ["Formula syntax", "formula.txt"],
  dimacs: ["DIMACS", "formula.cnf"],
  latex: ["LaTeX", "formula.tex"],
};

export function TextOutput({
  text,
  fileName,
  opens = true,
}: {
  text: string;
  fileName: string;
  opens?: boolean;
}): JSX.Element {
  const workbench = useWorkbench();
  return (
    <>
      <textarea
        class="output"
        readOnly
        aria-label="Output"
        rows={8}
        value={text.length > longestShown ? `${text.slice(0, longestShown)}…` : text}
      />
      <div class="row next">
        <CopyButton text={() => text}>Copy</CopyButton>
        <button type="button" class="small" onClick={() => download(fileName, text)}>
          Download
        </button>
        <button
          type="button"
          class="small"
          hidden={!opens || !workbench.canOpenOutput}
          onClick={() => workbench.openOutput(text)}
        >
          Open in the editor
        </button>
      </div>
    </>
  );
}

export function Converted({ result, to = "dimacs" }: { result: Conversion; to?: string }): JSX.Element {
  const workbench = useWorkbench();
  return (
    <>
      <div class="row next">
        {Object.entries(formats).map(([name, [title]]) => (
          <button
            key={name}
            type="button"
            class="small"
            aria-pressed={name === to}
            onClick={() => workbench.ask({ run: "convert", to: name }, { keep: true })}
          >
            {title}
          </button>
        ))}
      </div>
      <TextOutput text={result.text} fileName={formats[to]?.[1] ?? "formula.txt"} />
    </>
  );
}
