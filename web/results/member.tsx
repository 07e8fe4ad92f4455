// Why a formula is in a class, or is not.

import type { MemberResult } from "clausewise";
import type { JSX } from "preact";
import { AskButton } from "../panels/actions.tsx";
import { useWorkbench } from "../state/workbench.ts";
import { Explained } from "./explained.tsx";
import { Steps } from "./steps.tsx";
import { Assignment } from "./values.tsx";

export function Membership({ result }: { result: MemberResult }): JSX.Element {
  const isPropositional = useWorkbench().analysis.description.value?.universalCount === 0;
  const { assignment, choices } = result.witness;
  return (
    <>
      <Explained class="caption" text={`What ${result.title} means: ${result.about}`} />
      {result.method && !result.checked && (
        <Explained class="caption" text={`Decided by: ${result.method}. This answer has no short witness to check.`} />
      )}
      {result.hardness !== undefined && (
        <Explained class="caption" text={`The formula’s hardness is ${result.hardness}.`} />
      )}
      {assignment && <Assignment report={result} literals={assignment} title="Partial assignment" />}
      <Steps steps={result.steps} total={result.stepCount} />
      <div class="row next">
        {choices && isPropositional && (
          <AskButton question={{ run: "play", solver: result.class }}>Make it give up yourself</AskButton>
        )}
        {result.answer === false && (result.class === "slur" || result.class === "pc") && (
          <AskButton question={{ run: "repair", class: result.class }}>Repair it</AskButton>
        )}
      </div>
    </>
  );
}
