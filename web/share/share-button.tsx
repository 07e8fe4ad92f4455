import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useWorkbench } from "../state/workbench.ts";
import { writeFragment } from "./link.ts";
import { copyText } from "./transfer.ts";

interface Shared {
  readonly text: string;
  readonly message: string;
  readonly link?: string;
}

// Beyond this, mail programs and learning platforms tend to cut links.
const comfortableLength = 8000;

export function ShareButton(): JSX.Element {
  const workbench = useWorkbench();
  const shared = useSignal<Shared | undefined>(undefined);

  const share = async (): Promise<void> => {
    const { sheet } = workbench;
    try {
      const link = new URL(writeFragment(sheet), location.href).href;
      history.replaceState(null, "", link);
      const outcome = (await copyText(link)) ? "Link copied." : "Copy this link:";
      const caution = link.length > comfortableLength ? "It is long, and some programs may cut it. " : "";
      shared.value = { text: sheet.text, link, message: caution + outcome };
    } catch (error) {
      shared.value = { text: sheet.text, message: (error as Error).message };
    }
  };

  const shown = shared.value?.text === workbench.text.value ? shared.value : undefined;
  return (
    <>
      <span aria-live="polite">{shown?.message}</span>
      {shown?.link && (
        <input readOnly aria-label="Link" value={shown.link} onFocus={(event) => event.currentTarget.select()} />
      )}
      <button type="button" onClick={share}>
        Share
      </button>
    </>
  );
}
