// The engine refuses an input for a study that takes none. Links, drafts and embeds may carry one, and have to open.

import type { Call } from "../worker/channel.ts";
import type { Question } from "./question.ts";

export async function withoutLeftOverInput(call: Call, question: Question): Promise<Question> {
  if (question.kind !== "study" || !question.input) return question;
  // Whether a study takes an input does not depend on the formula.
  const { studies } = await call("classify", [""], { quick: true, steps: 0 });
  return studies.some(({ name, prompt }) => name === question.study && prompt)
    ? question
    : { ...question, input: undefined };
}
