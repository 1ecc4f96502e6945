/// <reference path="./assets.d.ts" />
import type { Job, JobInput, Plan, Settings, SettingsInput } from '@rebaropt/model';
import { h, render } from 'preact';
import type { RebarOptimizerElement } from './element-type.ts';
import { Host } from './state/host.ts';
import { addPasted } from './state/inputs.ts';
import { currentPlan, settingsInForce, soundJob } from './state/selectors.ts';
import { solve, stop } from './state/solving.ts';
import { Store } from './state/store.ts';
import css from './styles/index.css';
import { App } from './ui/app.tsx';

/** The class is made on demand, since `HTMLElement` exists only in a browser. */
export function defineElement(tagName: string): void {
  const styles = new CSSStyleSheet();
  styles.replaceSync(css);

  class RebarOptimizer extends HTMLElement implements RebarOptimizerElement {
    static observedAttributes = ['src', 'settings', 'storage-key'];

    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #store = new Store((type, detail) =>
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    );
    readonly #host = new Host(this.#store, this);

    get job(): Job | undefined {
      return soundJob(this.#store.state);
    }

    set job(job: JobInput | null | undefined) {
      this.#host.setJob(job);
    }

    get settings(): Settings {
      return settingsInForce(this.#store.state).settings;
    }

    set settings(settings: SettingsInput) {
      // Frameworks hand the attribute's text to the property of the same name.
      this.#host.setSettings(typeof settings === 'string' ? settings : JSON.stringify(settings ?? {}));
    }

    get plan(): Plan | undefined {
      return currentPlan(this.#store.state);
    }

    solve(): Promise<Plan> {
      this.#host.start();
      return solve(this.#store);
    }

    stop(): void {
      stop(this.#store);
    }

    connectedCallback(): void {
      // A property that was set before this script loaded hides the accessor.
      for (const name of ['settings', 'job'] as const) {
        if (!Object.hasOwn(this, name)) continue;
        const value = this[name];
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      this.#root.adoptedStyleSheets = [styles];
      this.ownerDocument.addEventListener('paste', this.#onPaste);
      this.#host.start();
      render(h(App, { store: this.#store }), this.#root);
    }

    disconnectedCallback(): void {
      this.ownerDocument.removeEventListener('paste', this.#onPaste);
      // An element that is only being moved is back by then.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#store.state.activity?.cancel.abort();
        render(null, this.#root);
      });
    }

    attributeChangedCallback(name: string, before: string | null, value: string | null): void {
      if (value === before) return;
      if (name === 'settings') this.#host.setSettings(value ?? '');
      else if (name === 'src') this.#host.sourceChanged();
      else this.#host.storageChanged();
    }

    /** Outside a field a browser aims a paste at the selection, which may lie anywhere in the page. */
    readonly #onPaste = (event: ClipboardEvent): void => {
      const isInField = this.#root.activeElement?.matches('input[type=text], input[type=search], textarea');
      if (event.defaultPrevented || isInField || !event.clipboardData) return;
      if (this.matches(':focus-within') && addPasted(this.#store, event.clipboardData))
        event.preventDefault();
    };
  }

  customElements.define(tagName, RebarOptimizer);
}
