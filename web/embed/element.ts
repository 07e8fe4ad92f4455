// <clausewise-formula>. This file is all that a page pays for until a formula scrolls into view, so it
// imports nothing. Until then, and with scripts off, the element's own text is what shows.

const playground = import.meta.url.replace(/[^/]*$/, "");

class FormulaElement extends HTMLElement {
  /** Gives the function that takes it down. */
  #mounted: Promise<() => void> | undefined;
  readonly #observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "100px" },
  );

  connectedCallback(): void {
    if (!this.shadowRoot) {
      const plain = "<style>:host{display:block}slot{display:block;white-space:pre-wrap;font-family:monospace}</style>";
      this.attachShadow({ mode: "open" }).innerHTML = `${plain}<slot></slot>`;
    }
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#mounted?.then((unmount) => unmount());
    this.#mounted = undefined;
  }

  async #start(): Promise<void> {
    this.#observer.disconnect();
    // If the download fails, the text stays, which is the best there is.
    const loaded = await import("./mount.tsx").catch(console.error);
    if (document.readyState === "loading")
      await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
    if (this.isConnected) this.#mounted ??= loaded?.mount(this, playground);
  }
}

if (!customElements.get("clausewise-formula")) customElements.define("clausewise-formula", FormulaElement);

export {};
