// What is known about the text without being asked: how it reads, and which classes it is in.
// The expensive classes have a worker of their own, so they never hold up the cheap ones.

import { batch, signal } from "@preact/signals";
import type { ClausewiseError, Description, MemberResult, SolverStatus } from "clausewise";
import { Channel } from "../worker/channel.ts";
import type { SyntaxChoice } from "./question.ts";

export interface ClassState extends MemberResult {
  readonly pending?: boolean;
}

const secondsPerClass = 2;
const pauseBeforeSearch = 120;

export class Analysis {
  /** After an error these three still describe the last text that could be read. */
  readonly description = signal<Description | undefined>(undefined);
  readonly classes = signal<readonly ClassState[]>([]);
  readonly solvers = signal<readonly SolverStatus[]>([]);
  readonly error = signal<ClausewiseError | undefined>(undefined);
  /** The text that the description or the error is about. */
  readonly text = signal<string | undefined>(undefined);
  readonly searching = signal(false);

  readonly #quick = new Channel();
  readonly #slow = new Channel();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #latest = { text: "", syntax: "auto" as SyntaxChoice };
  #withLevels = false;

  update(text: string, syntax: SyntaxChoice): void {
    this.#latest = { text, syntax };
    this.#pauseSearch();
    this.#quick.start({
      work: async (call) => {
        const description = await call("describe", [text], { syntax });
        const { classes, solvers } = await call("classify", [text], { syntax, quick: true, steps: 0 });
        batch(() => {
          this.text.value = text;
          this.error.value = undefined;
          this.description.value = description;
          this.solvers.value = solvers;
          this.classes.value = classes.map((entry) => ({ ...entry, pending: !entry.quick }));
        });
        this.#timer = setTimeout(() => this.#search(), pauseBeforeSearch);
      },
      onError: (error) =>
        batch(() => {
          this.text.value = text;
          this.error.value = error;
        }),
    });
  }

  /** The hierarchies are decided only while someone looks at them. */
  showLevels(shown: boolean): void {
    this.#withLevels = shown;
    if (shown && !this.error.peek() && this.text.peek() === this.#latest.text) this.#search();
  }

  /** Takes over an answer that had a longer budget. */
  learn(text: string, result: MemberResult): void {
    if (text !== this.text.peek() || result.answer === null) return;
    this.classes.value = this.classes.value.map((entry) => (entry.class === result.class ? result : entry));
  }

  stop(): void {
    this.#pauseSearch();
    this.#giveUp("Unknown: the search was stopped.");
  }

  #pauseSearch(): void {
    clearTimeout(this.#timer);
    this.#slow.stop();
    this.searching.value = false;
  }

  #isWanted(entry: ClassState): boolean {
    return entry.pending === true && (this.#withLevels || !entry.class.includes(":"));
  }

  #giveUp(summary: string): void {
    this.searching.value = false;
    this.classes.value = this.classes.value.map((entry) =>
      this.#isWanted(entry) ? { ...entry, pending: false, summary } : entry,
    );
  }

  #search(): void {
    const { text, syntax } = this.#latest;
    const next = (): ClassState | undefined => this.classes.peek().find((entry) => this.#isWanted(entry));
    this.searching.value = true;
    this.#slow.start({
      work: async (call) => {
        for (let entry = next(); entry; entry = next()) {
          const result = await call("member", [text, entry.class], { syntax, timeout: secondsPerClass, steps: 0 });
          this.classes.value = this.classes.value.map((old) =>
            old.class === result.class && old.pending ? result : old,
          );
        }
        this.searching.value = false;
      },
      onError: (error) => this.#giveUp(`Unknown: ${error.message}`),
    });
  }
}
