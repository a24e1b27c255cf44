import type { HttpRequest } from '@angular/common/http';
import type { StoredAlert } from 'ngrx-alerts';
import { type Call, hasFailed, isWaiting, isWrite, sentenceOf, statusOf } from './server';
import type { World } from './world';

const GRACE = 10_000;
const OUTAGE = /reached|unavailable|too long|may not have been saved/;

const failedAt = (call: Call) =>
  call.tries.filter(({ endedAt }) => endedAt).at(-1)?.endedAt ?? Infinity;
const hasEverFailed = ({ tries }: Call) => tries.some(({ status = 200 }) => status !== 200);
const sameTopic = (a: Call, b: Call) => !!a.topic && a.topic === b.topic;
const sameWrite = (a: Call, b: Call) =>
  a.method === b.method && a.url === b.url && a.alertKey === b.alertKey;

function alwaysReplaces(later: Call, call: Call) {
  const isSame = isWrite(call)
    ? sameWrite(later, call) && later.text === call.text
    : !isWrite(later) && later.url === call.url;
  return later.id > call.id && (sameTopic(later, call) || isSame);
}

/** The server has a try. It must be one that the user asked for, and that overwrites nothing. */
export function checkResend(world: World, call: Call, request: HttpRequest<unknown>) {
  const fault = (what: string) => world.faults.push(`Call ${call.id} was sent again ${what}.`);
  if (!call.tries.length) return;
  call.isExcused = false;
  if (request.headers.get('session') !== `${call.session}`) fault('after a reset');
  if (!isWrite(call)) return;
  if (world.retriedAt < failedAt(call)) fault('with no click');
  if (request.serializeBody() !== JSON.stringify({ text: call.text })) fault('with another body');
  for (const other of world.calls.filter((each) => each !== call && isWrite(each))) {
    if (!other.tries.length) continue;
    if (other.url !== call.url && !sameTopic(other, call)) continue;
    const isBeside = other.method === 'POST' && !other.topic && other.sentAt < failedAt(call);
    const isRefused = other.tries.every(({ status = 0 }) => status >= 400 && status < 500);
    // An equal write that waits will be sent after this one.
    const goesAgain = world.calls.some(
      (each) => isWaiting(each) && (each === other || alwaysReplaces(each, other)),
    );
    if (other.id > call.id && !isBeside && !isRefused && !goesAgain) fault(`over ${other.id}`);
    const isResent = world.server.underWay.some((each) => each.call === other && other.tries[1]);
    if (isResent) fault(`while ${other.id} was`);
  }
}

/** The server has answered `later`, which may take the place of the writes before it. */
export function excuseReplaced(world: World, later: Call) {
  if (statusOf(later) !== 200) later.isExcused = later.isExcused && !!later.background;
  for (const call of world.calls.filter(({ id }) => id < later.id)) {
    if (statusOf(later) !== 200 && later.background && !call.background) continue;
    const isCorrection = sameWrite(later, call) && later.actedAt > failedAt(call);
    if (alwaysReplaces(later, call) || (isCorrection && !isWaiting(call))) call.isReplaced = true;
  }
}

/** The alerts that could be this request's. Those of an outage name no request. */
export function alertsFor({ app, calls }: World, call: Call, alerts = app.state()): StoredAlert[] {
  return alerts.filter(({ title, text, progress }) => {
    const words = app.words(text);
    if (progress) return false;
    // A caller that got an equal request's error puts its title on that one's alert.
    const named = calls[Number(/Call (\d+)/.exec(app.words(title))?.[1])];
    // An action with no error stands for the latest failure of its task, which may be another's.
    const isOthers = named && named !== call && named.handling !== 'no error';
    if (isOthers && !alwaysReplaces(call, named)) return false;
    return call.tries.some(({ status }) => {
      if (status === 409) return words === sentenceOf(call);
      return status === 401 ? /Sign in/.test(words) : status !== 200 && OUTAGE.test(words);
    });
  });
}

/** What must hold of the store after each task. */
export function checkAlerts(world: World) {
  const { app, calls, faults, session } = world;
  const alerts = app.state();
  const isOfPage = ({ title }: StoredAlert) => title === 'Page';

  for (const call of calls) {
    if (call.ends > 1) faults.push(`Call ${call.id} ended twice.`);
    if (call.session < session && isWaiting(call) && call.tries[0].endedAt) {
      faults.push(`Call ${call.id} still waits after a reset.`);
    }
    if (alerts.filter(({ text }) => text === sentenceOf(call)).length > 1) {
      faults.push(`Call ${call.id} has two alerts.`);
    }
    if (isOwedAlert(world, call) && !alertsFor(world, call).length) {
      faults.push(`Call ${call.id} was lost in silence.`);
    }
  }

  const holding = calls.filter(
    (call) =>
      hasEverFailed(call) &&
      statusOf(call) !== 200 &&
      (call.session === session || statusOf(call) === 401) &&
      !calls.some((later) => statusOf(later) === 200 && alwaysReplaces(later, call)),
  );
  const ofFailures = alerts.filter(
    (alert) =>
      !isOfPage(alert) && !alert.progress && !/^Offer|^Your last/.test(app.words(alert.text)),
  );
  for (const alert of ofFailures) {
    if (holding.some((call) => alertsFor(world, call, [alert]).length)) continue;
    faults.push(`"${app.words(alert.title)} ${app.words(alert.text)}" is not true.`);
  }
  if (ofFailures.length > holding.length) faults.push('There are more alerts than failures.');

  const spinners = alerts.filter(({ progress }) => progress).length;
  const tracked = calls.filter((call) => call.handling === 'track' && call.tries.length);
  if (spinners > tracked.filter(({ ends, isCancelled }) => !ends && !isCancelled).length) {
    faults.push('A spinner has outlived its request.');
  }
  if (alerts.filter(isOfPage).length > (world.watched() ? 1 : 0)) {
    faults.push('An alert of alertWhile has outlived its value.');
  }
}

function isOwedAlert({ calls, session, arrivedAt }: World, call: Call) {
  if (!isWrite(call) || !hasFailed(call) || call.isExcused || call.isReplaced) return false;
  const isNear = (other: Call) => other.url === call.url || sameTopic(other, call);
  // The page's own alert has taken it over, and leaves when the page says so.
  if (calls.some((each) => each.handling === 'alertWhile' && each.ends && isNear(each)))
    return false;
  if (call.session < session) return false;
  if (!call.background) return true;
  const isDismissed = calls.some((each) => each.background && each.isExcused && isNear(each));
  return !isDismissed && Date.now() - Math.max(call.tries.at(-1)!.endTime!, arrivedAt) >= GRACE;
}

/** What must hold once the server has answered everything, and the user has closed everything. */
export function checkEnd({ calls, offers, commits, faults }: World) {
  for (const { id, tries, ends, isCancelled } of calls) {
    if (tries.length && !ends && !isCancelled) faults.push(`Call ${id} never ended.`);
  }
  if (offers.some(({ outcomes }) => outcomes.length !== 1))
    faults.push('An offer did not end once.');
  if (commits.some((index, at) => index < commits[at - 1]))
    faults.push(`Commits came as ${commits}.`);
}
