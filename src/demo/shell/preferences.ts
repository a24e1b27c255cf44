import { DOCUMENT, effect, inject, Injectable, signal, type WritableSignal } from '@angular/core';

/** The user's language and theme, which outlast a reload. */
@Injectable({ providedIn: 'root' })
export class Preferences {
  readonly language = stored('language', ['en', 'de'], 'en');
  readonly theme = stored('theme', ['system', 'light', 'dark'], 'system');
  private readonly systemIsDark = signal(false);

  constructor() {
    const { documentElement: root } = inject(DOCUMENT);
    const dark = matchMedia('(prefers-color-scheme: dark)');
    this.systemIsDark.set(dark.matches);
    dark.addEventListener('change', () => this.systemIsDark.set(dark.matches));
    effect(() => {
      root.lang = this.language();
      // The alerts follow the page's colour scheme, so this is all that a theme takes.
      root.style.colorScheme = this.theme() === 'system' ? '' : this.theme();
    });
  }

  isDark(): boolean {
    return this.theme() === 'system' ? this.systemIsDark() : this.theme() === 'dark';
  }
}

function stored<const Choice extends string>(
  name: string,
  choices: Choice[],
  fallback: Choice,
): WritableSignal<Choice> {
  const key = `ngrx-alerts-demo.${name}`;
  const value = signal(choices.find((choice) => choice === localStorage.getItem(key)) ?? fallback);
  effect(() => localStorage.setItem(key, value()));
  return value;
}
