import {
  ChangeDetectorRef,
  computed,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  type Signal,
  untracked,
} from '@angular/core';
import { deleteAlert, type StoredAlert, updateAlert, ɵAlertStore, ɵPage } from 'ngrx-alerts';
import { ControlForm } from '../model/control-form';
import { type FormModel, type Mark, markOf, type Marks, sameValue } from '../model/form-model';
import { FieldLines } from './field-lines';
import type { OpenProblem } from './problem';

type Problems = ReadonlyMap<StoredAlert, readonly OpenProblem[]>;

/**
 * Puts the problems that hold on the form's controls, and takes those that no longer do out of
 * the store. It needs an injection context.
 */
export function keepFormMarked(
  host: HTMLElement,
  model: Signal<FormModel | undefined>,
  problems: Signal<Problems>,
): void {
  const store = inject(ɵAlertStore);
  const { lives } = store;
  const words = inject(FieldLines);
  const page = inject(ɵPage);
  const view = inject(ChangeDetectorRef);
  if (!page.isBrowser) return;
  let marked: { form?: FormModel; marks: Marks } = { marks: new Map() };

  const mark = (form: FormModel | undefined, marks: Marks): void => {
    if (marked.form !== form && marked.marks.size) mark(marked.form, new Map());
    for (const control of marked.marks.keys()) {
      if (!marks.has(control)) markOf(control).set(undefined);
    }
    for (const [control, mark] of marks) {
      markOf(control).update((before) => (sameValue(before, mark) ? before : mark));
    }
    marked = { form, marks };
    form?.mark(marks);
  };

  const dropCorrected = (all: Problems): void => {
    for (const [alert, holding] of all) {
      if (holding.length === alert.fields!.length) continue;
      const { id } = alert;
      const changes = words.narrow(
        alert,
        holding.map(({ error }) => error),
      );
      const hasNews = !!lives.find(id)?.hasNews;
      store.dispatch(
        changes ? updateAlert({ id, changes }) : deleteAlert({ id, reason: 'cleared' }),
      );
      // Someone who is typing does not need the rest read out again.
      const life = lives.find(id);
      if (life) life.hasNews = hasNews;
    }
  };

  // A root effect runs before any view is checked, so no binding on `form.valid` changes after it.
  const sync = effect(
    () => {
      const [form, all] = [model(), problems()];
      const marks = marksOf(all, words);
      untracked(() => {
        if (marks.size || marked.marks.size) view.markForCheck();
        mark(form, marks);
        if (store.live()) dropCorrected(all);
      });
    },
    { injector: inject(EnvironmentInjector) },
  );
  inject(DestroyRef).onDestroy(() => {
    sync.destroy();
    // The app may keep its form, and this may be the middle of a check.
    page.afterRender(() => mark(undefined, new Map()));
  });

  // A control may come, go or be disabled with no event from its form.
  const hasProblems = computed(() => problems().size > 0);
  effect((onCleanup) => {
    const form = model();
    if (!(form instanceof ControlForm) || !hasProblems()) return;
    const observer = page.outsideZone(() => new MutationObserver(() => form.refresh()));
    const scope = host.closest('form') ?? host.parentNode!;
    observer.observe(scope, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    onCleanup(() => observer.disconnect());
  });
}

function marksOf(problems: Problems, words: FieldLines): Marks {
  const marks = new Map<object, Mark>();
  for (const { error, field, elements, marks: isMarked } of [...problems.values()].flat()) {
    if (!field || !isMarked) continue;
    const earlier = marks.get(field.control)?.messages ?? [];
    const messages = [...new Set([...earlier, words.messageOf(error)])];
    marks.set(field.control, { messages, elements, value: field.value, isGroup: !!field.children });
  }
  return marks;
}
