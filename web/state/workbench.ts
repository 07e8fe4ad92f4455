// One formula with its analysis, the question asked about it and the answer, which follows the typing.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { ClausewiseError, Edit, Fix, Literal, Location, Progress } from "clausewise";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type Call, Channel } from "../worker/channel.ts";
import { Analysis, type Setting } from "./analysis.ts";
import { clausesAtIssue, type Inquiry } from "./inquiry.ts";
import { afresh, answer, type Question, solving } from "./question.ts";
import { type Panel, type Snapshot, type SyntaxChoice, usualLevels } from "./snapshot.ts";
import { Typing } from "./typing.ts";

interface EditorHandle {
  readonly isEditable: boolean;
  /** As one step of the undo history. */
  change(edits: readonly Edit[]): void;
  undo(): void;
  reveal(location: Location): void;
}

interface Manner {
  /** The old answer stays in view, and keeps the focus, until the new one has come. */
  readonly keep?: boolean;
  /** A list of models opens on the one that follows this. */
  readonly after?: readonly Literal[];
}

const secondsForCore = 3;
/** In characters. Past the first a picture waits for a pause in the typing, and past the second the answer for Solve. */
const longestDrawnAtOnce = 300;
const longestAnsweredLive = 1_000_000;

export class Workbench {
  readonly text = signal("");
  readonly syntax = signal<SyntaxChoice>("auto");
  readonly panel = signal<Panel>("classes");
  /** Counts the snapshots opened. The editor starts afresh on each. */
  readonly opened = signal(0);
  readonly analysis: Analysis;
  /** By the name of the study. */
  readonly typedForStudies = new Map<string, string>();
  readonly inquiry = signal<Inquiry | undefined>(undefined);
  /** The answer on the stage. It stays there, faded, until there is another. */
  readonly staged = signal<Inquiry | undefined>(undefined);
  /** The diagram of the classes covers the stage, until another question is asked. */
  readonly showsDiagram = signal(false);
  readonly typing = new Typing();
  /** Set while a question is being worked on. */
  readonly progress = signal<Progress | undefined>(undefined);
  /** The clauses under the pointer or the focus. */
  readonly pointed = signal<readonly Location[]>([]);
  editor: EditorHandle | undefined;
  /** Set while there is a player. */
  stepBy: ((count: number) => void) | undefined;

  readonly isOutOfDate = computed(() => {
    const inquiry = this.inquiry.value;
    return inquiry !== undefined && (inquiry.text !== this.text.value || inquiry.syntax !== this.syntax.value);
  });

  readonly waitsForSolve = computed(
    () => this.isOutOfDate.value && this.progress.value === undefined && this.text.value.length > longestAnsweredLive,
  );

  readonly marked = computed((): readonly Location[] =>
    this.inquiry.value && !this.isOutOfDate.value ? clausesAtIssue(this.inquiry.value) : [],
  );

  readonly #channel: Channel;
  /** One piece of work may start the next, and must then leave its progress alone. */
  #performing: unknown;
  /** What is being worked on while an older verdict is still showing. */
  #pending: Inquiry | undefined;
  readonly #keepsDrafts: boolean;

  constructor({ keepsDrafts = true, ...setting }: Setting & { readonly keepsDrafts?: boolean } = {}) {
    this.#keepsDrafts = keepsDrafts;
    this.analysis = new Analysis(setting);
    this.#channel = new Channel(setting.pool);
    let lastOpened = 0;
    effect(() => {
      const [opened, text, syntax] = [this.opened.value, this.text.value, this.syntax.value];
      untracked(() => {
        if (opened > 0) this.analysis.update(text, syntax);
        if (opened === lastOpened) this.#followEdit();
        lastOpened = opened;
      });
    });
    effect(() => {
      const inquiry = this.inquiry.value;
      const canWait = this.typing.isGoingOn.value && (inquiry?.text.length ?? 0) > longestDrawnAtOnce;
      if (inquiry?.answer && !canWait) this.staged.value = inquiry;
    });
  }

  #followEdit(): void {
    const question = (this.#pending ?? this.inquiry.value)?.question;
    if (!question) return;
    this.typing.noteKey();
    if (this.text.value.length <= longestAnsweredLive) {
      this.#inquire(afresh(question), { keep: true });
    } else {
      this.#dropWork();
    }
  }

  #dropWork(): void {
    this.#channel.stop();
    this.#pending = undefined;
    this.progress.value = undefined;
  }

  open(snapshot: Snapshot): void {
    this.#dropWork();
    this.typing.end();
    this.typedForStudies.clear();
    batch(() => {
      // The editor has only one kind of line ending, and positions have to agree with it.
      this.text.value = snapshot.text.replace(/\r\n?/g, "\n").replace(/^\uFEFF/, "");
      this.syntax.value = snapshot.syntax;
      this.panel.value = snapshot.panel;
      this.analysis.levels.value = snapshot.levels ?? usualLevels;
      this.inquiry.value = undefined;
      this.staged.value = undefined;
      this.showsDiagram.value = false;
      this.pointed.value = [];
      this.opened.value += 1;
    });
    if (snapshot.question) this.#inquire(snapshot.question, {});
  }

  /** Whether `openOutput` would keep the present text within reach. */
  get canOpenOutput(): boolean {
    return this.#keepsDrafts || this.editor?.isEditable === true;
  }

  /** Opens a formula that the engine wrote. With no drafts to go back to, that is an edit which can be undone. */
  openOutput(text: string): void {
    if (this.#keepsDrafts) {
      this.open({ ...this.snapshot, text, syntax: "auto", question: solving });
    } else {
      this.editor?.change([{ from: 0, to: this.text.value.length, insert: text }]);
      this.syntax.value = "auto";
      this.ask(solving);
    }
  }

  /** One edit, which can be undone. */
  applyFix(fix: Fix): void {
    this.editor?.change(fix.edits);
    this.typing.end();
  }

  get snapshot(): Snapshot {
    const asked = this.inquiry.value?.question;
    const question = asked && this.isOutOfDate.value ? afresh(asked) : asked;
    const levels = this.analysis.levels.value;
    return { text: this.text.value, syntax: this.syntax.value, panel: this.panel.value, levels, question };
  }

  ask(question: Question, manner: Manner = {}): void {
    this.typing.end();
    this.showsDiagram.value = false;
    this.#inquire(question, manner);
  }

  #inquire(question: Question, { keep, after }: Manner): void {
    const asked: Inquiry = { text: this.text.value, syntax: this.syntax.value, question };
    if (!keep) this.inquiry.value = asked;
    this.pointed.value = [];
    if (this.analysis.error.value?.kind === "internal") this.analysis.update(asked.text, asked.syntax);
    let hasAnswered = false;
    this.perform(
      async (call) => {
        const found = await answer(call, asked.text, asked.syntax, question);
        this.#pending = undefined;
        this.inquiry.value = { ...asked, answer: found };
        hasAnswered = true;
        if (found.kind === "models" && after && found.result.count > 0) {
          // A listed model may have only the inputs.
          const shown = new Set(after);
          const place = found.result.models.findIndex((model) => model.every((literal) => shown.has(literal)));
          this.amend({ model: ((place + 1) % found.result.count) + 1 });
        }
        if (found.kind === "member") this.analysis.learn(asked, found.result);
        if (found.kind !== "solve" || !found.result.hasProof) return;
        await this.typing.pause();
        const core = await call("core", [asked.text], { syntax: asked.syntax, timeout: secondsForCore });
        this.inquiry.value = { ...asked, ...this.inquiry.value, answer: found, core };
      },
      // The subset is an extra: failing to find it does not take the answer away.
      (error) => (hasAnswered ? undefined : { ...asked, error }),
    );
    this.#pending = asked;
  }

  /** Runs other work for the result, with progress and Stop. */
  perform(work: (call: Call) => Promise<void>, failed?: (error: ClausewiseError) => Inquiry | undefined): void {
    this.#performing = work;
    this.#pending = undefined;
    this.progress.value = { text: "", seconds: 0 };
    this.#channel.start({
      work: async (call) => {
        await work(call);
        if (this.#performing === work) this.progress.value = undefined;
      },
      onProgress: (progress) => {
        this.progress.value = progress;
      },
      onError: (error) => {
        const inquiry = this.inquiry.value;
        this.#pending = undefined;
        this.progress.value = undefined;
        this.inquiry.value = failed ? (failed(error) ?? inquiry) : inquiry && { ...inquiry, answer: undefined, error };
      },
    });
  }

  /** Changes what is showing of an answer, with no new run. */
  amend(change: Partial<Question>): void {
    const inquiry = this.inquiry.value;
    if (inquiry) this.inquiry.value = { ...inquiry, question: { ...inquiry.question, ...change } };
  }

  stop(): void {
    const inquiry = this.#pending ?? this.inquiry.value;
    this.#dropWork();
    this.analysis.stop();
    this.typing.end();
    if (inquiry && !inquiry.answer && !inquiry.error) this.inquiry.value = { ...inquiry, stopped: true };
  }
}

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = useContext(WorkbenchContext);
  if (!workbench) throw new Error("This component belongs inside a WorkbenchContext.");
  return workbench;
}
