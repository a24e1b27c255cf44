import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { ɵRuntimeLoader } from 'ngrx-alerts';
import { checkEnd } from '../../spec-support/failure-model/invariants';
import type { Plan } from '../../spec-support/failure-model/server';
import { World } from '../../spec-support/failure-model/world';

/** Each seed is a spec of its own. Raise `SEEDS` for a long run. */
const SEEDS = 3;
const CASES_PER_SEED = 50;

const seldom = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, value);
const status = fc.constantFrom(200, 200, 503, 504, 0, 409, 401);
const plan: fc.Arbitrary<Plan> = fc.record({
  method: fc.constantFrom('PUT', 'PUT', 'POST', 'GET', 'GET', 'PATCH', 'DELETE'),
  url: fc.constantFrom('/a', '/a', '/a', '/a?page=2', '/b'),
  text: fc.constantFrom('x', 'y', 'z'),
  retry: fc.constantFrom(true, true, false),
  background: seldom(fc.constant(true)),
  topic: seldom(fc.constantFrom('book', 'shelf')),
  alertKey: seldom(fc.constant('form')),
  handling: fc.constantFrom('nothing', 'error', 'message', 'no error', 'track', 'alertWhile'),
  atOnce: seldom(status),
});

/** A command that is always allowed, and does nothing where it has nothing to act on. */
function command<Args extends unknown[]>(
  name: string,
  args: fc.Arbitrary<Args>,
  run: (world: World, ...args: Args) => unknown,
): fc.Arbitrary<fc.AsyncCommand<object, World>> {
  return args.map((values) => ({
    check: () => true,
    run: (_model, world) => world.step(() => run(world, ...values)),
    toString: () => `${name}${JSON.stringify(values)}`,
  }));
}

const way = fc.constantFrom('alone', 'alone', 'switchMap', 'concatMap', 'forkJoin');
const send = command('send', fc.tuple(way, plan, plan), (world, ...args) => world.send(...args));
const choice = fc.nat(5);
const answer = command('answer', fc.tuple(choice, status), ({ server }, index, code) =>
  server.underWay[index % server.underWay.length]?.answer(code),
);
const retry = command('retry', fc.tuple(choice), (world, at) => world.press('http-retry', at));
const arrive = (world: World) => {
  if (world.arrive) world.arrivedAt = Date.now();
  world.arrive?.();
  world.arrive = undefined;
};

const COMMANDS = [
  ...[send, answer].flatMap((each) => Array(6).fill(each)),
  ...Array(3).fill(retry),
  command('click', fc.tuple(), (world) => world.click()),
  command('close', fc.tuple(choice), (world, at) => world.close(at)),
  command('navigate', fc.tuple(), (world) => world.navigate()),
  command('wait', fc.tuple(fc.constantFrom(1500, 10_000)), (_, ms) => jasmine.clock().tick(ms)),
  command('online', fc.tuple(), () => dispatchEvent(new Event('online'))),
  command('offer', fc.tuple(fc.constantFrom(1000, 8000)), (world, ms) => world.offer(ms)),
  command('undo', fc.tuple(choice), (world, at) => world.press('alerts-undo', at)),
  command('reset', fc.tuple(fc.boolean()), (world, byStore) => world.reset(byStore)),
  command('runtime', fc.tuple(), arrive),
];

/** Answers and closes everything, so that every caller and offer has to end. */
async function finish(world: World) {
  const { server, app } = world;
  await world.step(() => arrive(world));
  for (let quiet = 0; quiet < 2; quiet++) {
    for (let steps = 0; steps < 200 && (server.underWay.length || app.state().length); steps++) {
      await world.step(() =>
        server.underWay[0] ? server.underWay[0].answer(200) : world.close(0),
      );
      quiet = 0;
    }
    await world.step(() => jasmine.clock().tick(10_000));
  }
  await world.step(() => checkEnd(world));
}

describe('in any order of requests, answers, clicks, navigations, offers and resets', () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    it(`no data is overwritten or lost, and every alert is true (seed ${seed})`, async () => {
      const chunk = ɵRuntimeLoader.chunk!;
      const fetch = spyOn(ɵRuntimeLoader, 'fetch');
      spyOn(performance, 'now').and.callFake(() => Date.now());
      let resent = 0;

      const commands = fc.commands(COMMANDS, { maxCommands: 40, size: 'max' });
      const property = fc.asyncProperty(
        seldom(fc.constant('late')),
        commands,
        async (late, all) => {
          const world = new World();
          ɵRuntimeLoader.chunk = late ? undefined : chunk;
          fetch.and.returnValue(
            new Promise((resolve) => (world.arrive = late && (() => resolve(chunk)))),
          );
          await world.start();
          jasmine.clock().install().mockDate();
          try {
            await fc.asyncModelRun(() => ({ model: {}, real: world }), all);
            await finish(world);
          } finally {
            jasmine.clock().uninstall();
            TestBed.resetTestingModule();
          }
          resent += world.calls.filter(({ tries }) => tries.length > 1).length;
        },
      );
      await fc.assert(property, { seed, numRuns: CASES_PER_SEED, includeErrorInReport: true });
      expect(resent).toBeGreaterThan(0);
    }, 300_000);
  }
});
