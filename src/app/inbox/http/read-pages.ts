import type { Json } from 'ngrx-alerts';
import { catchError, map, type Observable, of, switchMap } from 'rxjs';
import type { InboxNotification, InboxPage } from '../source/inbox-source';
import type { Amendment, Convention, InboxPageRequest, Params } from './paging';
import { ShapeError, valueAt } from '../source/read-answers';

/** The `next` of a page. It says how to ask for the one after, and how to tell that rows have moved. */
interface Position {
  cursor?: string;
  page?: number;
  /** The size that the server really used. */
  size?: number;
  total?: number;
  /** The ids of the page before, where the server gives no total. */
  ids?: string[];
  /** Replaces some of the convention's parameters. */
  amended?: Params;
}

type Answer = ReturnType<Convention['read']> & { body: unknown; page: number; amended?: Params };

/** Reads one list page by page, so that no row is lost while others come and go. */
export class PageReader {
  constructor(
    private readonly convention: Convention,
    private readonly request: Omit<InboxPageRequest, 'page'>,
    private readonly send: (params: Params) => Observable<unknown>,
    private readonly toNotification: (row: unknown) => InboxNotification,
  ) {}

  read(next: Json, removed: number): Observable<InboxPage> {
    return this.#answerAt(next as Position | null, removed).pipe(
      switchMap((answer) => this.#withTrueEnd(answer)),
      map((answer) => ({
        notifications: answer.rows.map(this.toNotification),
        next: answer.next && answer.rows.length ? (this.#positionAfter(answer) as Json) : null,
      })),
    );
  }

  #answerAt(position: Position | null, removed: number): Observable<Answer> {
    if (!position) {
      return (this.convention.amendments ?? []).reduce(
        (first$, amendment) => first$.pipe(switchMap((first) => this.#amend(first, amendment))),
        this.#get({}),
      );
    }
    if (position.cursor !== undefined) return this.#get(position).pipe(map(movedOnFrom(position)));
    const page = pageAfterLosing(removed, position);
    return position.ids ? this.#afterIds(position, page) : this.#afterTotal(position, page);
  }

  /** An amendment that does not help leaves the first answer standing. */
  #amend(first: Answer, { isNeeded, params }: Amendment): Observable<Answer> {
    if (!isNeeded(first.body, this.request)) return of(first);
    return this.#get({ amended: { ...first.amended, ...params } }).pipe(
      map((second) => (isNeeded(second.body, this.request) ? first : second)),
      catchError(() => of(first)),
    );
  }

  /** New rows only push the others back, so at most as many have moved up as the total has lost. */
  #afterTotal(position: Position, page: number): Observable<Answer> {
    return this.#get({ ...position, page }).pipe(
      switchMap((answer) => {
        const safe = pageAfterLosing((position.total ?? 0) - (answer.total ?? 0), position);
        return safe < page ? this.#afterTotal(position, safe) : of(answer);
      }),
    );
  }

  /** With no total to go by, it looks back until it finds a row that it knows. */
  #afterIds(position: Position, page: number): Observable<Answer> {
    if (page === 1) return this.#get({ ...position, page });
    return this.#get({ ...position, page: page - 1 }).pipe(
      switchMap((before) => {
        const known = this.#idsOf(before).map((id) => position.ids?.includes(id));
        if (known.at(-1) && before.next) return this.#get({ ...position, page });
        return known.includes(true) || page === 2 ? of(before) : this.#afterIds(position, page - 1);
      }),
    );
  }

  /** A cursor outlives the last row, and a short page may only be the server's cap. So look. */
  #withTrueEnd(answer: Answer): Observable<Answer> {
    const { rows, next, amended } = answer;
    return typeof next === 'string' && rows.length && rows.length < this.request.pageSize
      ? this.#get({ cursor: next, amended }).pipe(
          map((after) => ({ ...answer, next: after.rows.length > 0 && next })),
        )
      : of(answer);
  }

  #positionAfter(answer: Answer): Position {
    const { rows, next, page, total, amended } = answer;
    if (typeof next === 'string') return { cursor: next, ...(amended && { amended }) };
    return {
      page: page + 1,
      size: rows.length,
      ...(total === undefined ? { ids: this.#idsOf(answer) } : { total }),
      ...(amended && { amended }),
    };
  }

  #idsOf({ rows }: Answer): string[] {
    return rows.map((row) => String(valueAt(this.toNotification(row), 'id')));
  }

  #get({ page = 1, cursor, amended }: Position): Observable<Answer> {
    const request = { ...this.request, page, ...(cursor !== undefined && { cursor }) };
    return this.send({ ...this.convention.params(request), ...amended }).pipe(
      map((body) => ({ ...this.convention.read(body, request), body, page, amended })),
    );
  }
}

/** Each row that has left has pulled a later one forward, onto a page that is already loaded. */
function pageAfterLosing(lost: number, { page = 1, size = 1 }: Position): number {
  return Math.max(page - Math.ceil(Math.max(lost, 0) / size), 1);
}

function movedOnFrom({ cursor }: Position): (answer: Answer) => Answer {
  return (answer) => {
    if (answer.next !== cursor || !answer.rows.length) return answer;
    throw new ShapeError(
      "The server's cursor does not move on. It needs a sort column of unique whole numbers.",
    );
  };
}
