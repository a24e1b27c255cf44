import { DIALOG_LABELS } from '../dialog/dialog.model';
import { INBOX_LABELS } from '../inbox/inbox-labels';
import { PROGRESS_LABELS } from '../progress/progress-bar';
import * as core from '../texts/core-labels';
import { DEFAULT_LABELS } from '../texts/default-words';
import * as errors from '../texts/error-labels';
import { STACK_LABELS } from '../texts/stack-labels';
import { UNDO_LABELS } from '../undo/undo.service';
import ar from './ar';
import cs from './cs';
import da from './da';
import de from './de';
import es from './es';
import fr from './fr';
import he from './he';
import hi from './hi';
import id from './id';
import italian from './it';
import ja from './ja';
import ko from './ko';
import nl from './nl';
import pl from './pl';
import pt from './pt';
import ru from './ru';
import sv from './sv';
import tr from './tr';
import uk from './uk';
import zh from './zh';
import zhHant from './zh-Hant';

const LOCALES = {
  ar,
  cs,
  da,
  de,
  es,
  fr,
  he,
  hi,
  id,
  it: italian,
  ja,
  ko,
  nl,
  pl,
  pt,
  ru,
  sv,
  tr,
  uk,
  zh,
  'zh-Hant': zhHant,
};

const ENGLISH: Record<string, string> = Object.assign(
  {},
  ...Object.values(core),
  ...Object.values(errors),
  DEFAULT_LABELS,
  STACK_LABELS,
  DIALOG_LABELS,
  PROGRESS_LABELS,
  UNDO_LABELS,
  INBOX_LABELS,
);
// It holds no words: it overrides the language of the inbox's times.
delete ENGLISH['inboxLocale'];

const placeholdersIn = (text: string) => [...(text.match(/\{.*?\}/g) ?? [])].sort().join();

for (const [tag, locale] of Object.entries(LOCALES)) {
  describe(`the locale ${tag}`, () => {
    it('has every label, with the placeholders of the English one in each form', () => {
      expect(Object.keys(locale).sort()).toEqual(Object.keys(ENGLISH).sort());
      for (const [name, label] of Object.entries(locale)) {
        const forms = typeof label === 'string' ? { other: label } : label!;
        for (const [category, form] of Object.entries<string>(forms)) {
          // The Arabic dual says "two" by itself, and takes no digit.
          const isDual = tag === 'ar' && category === 'two';
          const english = isDual ? ENGLISH[name].replace('{count}', '') : ENGLISH[name];
          expect(form).withContext(name).not.toBe('');
          expect(placeholdersIn(form)).withContext(name).toBe(placeholdersIn(english));
        }
      }
    });

    it('has each plural form of the language, where a label changes with its count', () => {
      const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
      const lacking = Object.entries(locale).flatMap(([name, label]) =>
        typeof label === 'string'
          ? []
          : pluralCategories.filter((form) => !label![form]).map((form) => `${name}.${form}`),
      );
      expect(lacking).toEqual([]);
    });
  });
}
