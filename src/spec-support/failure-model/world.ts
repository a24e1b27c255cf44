import {
  HttpBackend,
  HttpClient,
  HttpContext,
  type HttpRequest,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { provideLocationMocks } from '@angular/common/testing';
import {
  createEnvironmentInjector,
  EnvironmentInjector,
  ErrorHandler,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { createAction, props } from '@ngrx/store';
import {
  alertActionClicked,
  alertContext,
  alertOn,
  alertsInterceptor,
  alertWhile,
  deleteAlert,
  resetAlerts,
  type StoredAlert,
  withAlertRouting,
  withHttpErrors,
} from 'ngrx-alerts';
import { UndoService } from 'ngrx-alerts/undo';
import { catchError, concatMap, defer, EMPTY, forkJoin, Subject, switchMap, tap } from 'rxjs';
import { resetOn } from '../reset-on';
import { startApp, type TestApp } from '../test-app';
import { alertsFor, checkAlerts, checkResend, excuseReplaced } from './invariants';
import { CALL, type Call, ModelServer, type Plan } from './server';

const failed = createAction('[Model] Failed', props<{ id: number; error?: string }>());
const logout = createAction('[Model] Logout');
const effects = { failed: alertOn(failed, 'danger', ({ id }) => ({ title: `Call ${id}` })) };

/** An app with a real store and router, all that a user and a server can do to it, and a record. */
export class World {
  readonly calls: Call[] = [];
  readonly offers: { outcomes: string[] }[] = [];
  readonly commits: number[] = [];
  readonly faults: string[] = [];
  /** The error that the page's `alertWhile` follows. */
  watched = signal<unknown>(undefined);
  session = 0;
  actedAt = 0;
  retriedAt = 0;
  /** In ms of the fake clock. No grace runs out before the runtime is there. */
  arrivedAt = 0;
  app!: TestApp;
  private ticks = 0;
  private page?: EnvironmentInjector;
  private readonly pipes = { switchMap: new Subject<Plan>(), concatMap: new Subject<Plan>() };

  readonly server = new ModelServer(
    () => ++this.ticks,
    (call, request: HttpRequest<unknown>) => checkResend(this, call, request),
    (call) => excuseReplaced(this, call),
  );

  /** `arrive` is given while the runtime is held back. */
  constructor(public arrive?: () => void) {}

  async start() {
    const authorize = (request, next) =>
      next(request.clone({ setHeaders: { session: `${this.session}` } }));
    const handleError = (error) => this.faults.push(`Something threw: ${error?.stack}`);
    this.app = await startApp({
      storeModule: false,
      storeConfig: { metaReducers: [resetOn(logout.type)] },
      features: [withHttpErrors(), withAlertRouting()],
      providers: [
        provideHttpClient(withInterceptors([alertsInterceptor, authorize])),
        { provide: HttpBackend, useValue: this.server },
        { provide: ErrorHandler, useValue: { handleError } },
        provideRouter([{ path: '**', children: [] }]),
        provideLocationMocks(),
        provideEffects(effects),
      ],
    });
    await this.navigate();
    const send = (plan: Plan) => this.request(plan).pipe(catchError(() => EMPTY));
    this.pipes.switchMap.pipe(switchMap(send)).subscribe();
    this.pipes.concatMap.pipe(concatMap(send)).subscribe();
  }

  /** Runs `work` as one task, lets the page catch up, and checks it. */
  async step(work: () => unknown) {
    await this.app.inZone(work);
    for (let round = 0; round < 2; round++) {
      for (let turn = 0; turn < 8; turn++) await Promise.resolve();
      // Outside the zone, an effect that enters it would start a second tick.
      this.app.inZone(() => TestBed.tick());
      jasmine.clock().tick(0);
    }
    if (!this.arrive) checkAlerts(this);
    if (this.faults.length) throw new Error(this.faults[0]);
  }

  send(way: 'alone' | 'switchMap' | 'concatMap' | 'forkJoin', plan: Plan, other: Plan) {
    if (way in this.pipes) return this.pipes[way].next(plan);
    const plans = way === 'alone' ? [plan] : [plan, other];
    // `forkJoin` still subscribes to the rest after one has failed at once.
    let isOver = false;
    const requests = plans.map((each) => defer(() => (isOver ? EMPTY : this.request(each))));
    forkJoin(requests).subscribe({ error: () => (isOver = true) });
  }

  click() {
    this.actedAt = ++this.ticks;
    document.body.click();
  }

  /** Presses the button with this name, in one of the alerts that have it. */
  press(name: string, choice: number) {
    const alerts = this.app.state().filter(({ actions }) => actions?.[0].name === name);
    const { id } = alerts[choice % alerts.length] ?? {};
    if (!id) return;
    this.click();
    if (name === 'http-retry') this.retriedAt = this.ticks;
    this.app.store.dispatch(alertActionClicked({ id, name }));
    if (name !== 'http-retry') this.app.store.dispatch(deleteAlert({ id, reason: 'action' }));
  }

  close(choice: number) {
    const alert = this.app.state()[choice % this.app.state().length];
    if (!alert) return;
    this.click();
    this.excuse([alert]);
    this.app.store.dispatch(deleteAlert({ id: alert.id }));
  }

  /** Goes to a new page, which has an `alertWhile` of its own. */
  async navigate() {
    const before = this.app.state();
    await TestBed.inject(Router).navigateByUrl(`/${++this.ticks}`);
    this.page?.destroy();
    this.page = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    this.watched = signal(undefined);
    runInInjectionContext(this.page, () => alertWhile(this.watched, 'danger', { title: 'Page' }));
    this.excuse(before.filter(({ id }) => !this.app.state().some((each) => each.id === id)));
  }

  offer(duration: number) {
    const offer = { outcomes: [] as string[] };
    const index = this.offers.push(offer);
    TestBed.inject(UndoService).offer(
      { text: `Offer ${index}`, duration },
      {
        commit: () => (offer.outcomes.push('commit'), this.commits.push(index)),
        undo: () => offer.outcomes.push('undo'),
      },
    );
  }

  reset(byStore: boolean) {
    this.session++;
    this.app.store.dispatch(byStore ? logout() : resetAlerts());
  }

  /** While the runtime is away, a request's alert cannot be told from another's. */
  private excuse(alerts: StoredAlert[]) {
    for (const call of this.calls) {
      const hasFailed = call.tries.some(({ status }) => status !== undefined);
      if (hasFailed && (this.arrive || alertsFor(this, call, alerts).length)) call.isExcused = true;
    }
  }

  private request(plan: Plan) {
    return defer(() => {
      const { session, actedAt, app } = this;
      const id = this.calls.length;
      const call: Call = {
        ...plan,
        id,
        session,
        actedAt,
        sentAt: ++this.ticks,
        tries: [],
        ends: 0,
      };
      this.calls.push(call);
      const { method, url, text, handling, retry, background, topic, alertKey } = plan;
      const options = { retry, background, topic, alertKey };
      const body = method === 'GET' ? null : { text };
      const title = `Call ${id}`;
      const sent$ = TestBed.inject(HttpClient).request(method, url, {
        body,
        context: alertContext(options, new HttpContext().set(CALL, call)),
      });
      const hand = (error) => {
        if (handling === 'error') app.alerts.error(error, { title });
        if (handling === 'message') app.store.dispatch(failed({ id, error: error.message }));
        if (handling === 'no error') app.store.dispatch(failed({ id }));
        if (handling === 'alertWhile') this.watched.set(error);
      };
      // A form clears its object once it is sent.
      queueMicrotask(() => body && (body.text = ''));
      return (
        handling === 'track' ? app.alerts.track(sent$, { loading: 'Saving', title }) : sent$
      ).pipe(
        tap({
          next: () => call.ends++,
          error: (error) => (call.ends++, hand(error)),
          unsubscribe: () => (call.isCancelled = true),
        }),
      );
    });
  }
}
