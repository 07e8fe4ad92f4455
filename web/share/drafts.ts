// Drafts in the browser's storage, one key each: `clausewise.draft.ID` holds
// `{ "version": 1, "savedAt": milliseconds, "fields": { … } }`, with the fields of a link.

import type { Sheet } from "../state/question.ts";
import { fieldsOf, isFields, sheetFrom } from "./parameters.ts";

export interface Draft {
  readonly key: string;
  readonly savedAt: number;
  readonly sheet: Sheet;
}

const keyPrefix = "clausewise.draft.";

/** What cannot be read is left where it is, for the release that can. */
function readDraft(key: string): Draft | undefined {
  try {
    const { version, savedAt, fields } = JSON.parse(localStorage.getItem(key) ?? "");
    return version === 1 && isFields(fields) ? { key, savedAt, sheet: sheetFrom(fields) } : undefined;
  } catch {
    return undefined;
  }
}

/** The newest first. Blocked storage has none. */
export function listDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(keyPrefix) ? (readDraft(key) ?? []) : []))
      .filter((draft) => draft.sheet.text.trim() !== "")
      .sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** Replaces `previous`, unless another tab has changed it meanwhile. Nothing if storage is blocked or full. */
export function saveDraft(sheet: Sheet, previous?: Draft): Draft | undefined {
  const isOurs = previous !== undefined && readDraft(previous.key)?.savedAt === previous.savedAt;
  const savedAt = Math.max(Date.now(), (previous?.savedAt ?? 0) + 1);
  const key = isOurs ? previous.key : `${keyPrefix}${savedAt.toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
  try {
    localStorage.setItem(key, JSON.stringify({ version: 1, savedAt, fields: fieldsOf(sheet) }));
    return { key, savedAt, sheet };
  } catch {
    return undefined;
  }
}

export function deleteDraft(draft: Draft): void {
  localStorage.removeItem(draft.key);
}
