import { chain, type Rule } from '@angular-devkit/schematics';
import { addDependencies } from './add-dependencies';
import { addInterceptor } from './add-interceptor';
import { addOutlet } from './add-outlet';
import { addAlerts, addStore, obstacleToProviders } from './add-providers';
import { readApp } from './app';
import { byHand, ALL_STEPS } from './by-hand';

interface Options {
  project?: string;
}

/** Each step leaves alone what is already there, so a second run changes nothing. */
export function ngAdd({ project }: Options): Rule {
  return async (tree) => {
    const app = await readApp(tree, project);
    // An outlet or an interceptor with no store behind it would stop the app.
    const obstacle = app.calls('provideAlerts').length ? undefined : obstacleToProviders(tree, app);
    const edits = obstacle
      ? [byHand(obstacle, ALL_STEPS)]
      : [addInterceptor(app), addStore(app), addAlerts(app), addOutlet(app)];
    return chain([addDependencies, ...edits]);
  };
}
