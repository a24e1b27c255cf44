import { chain, noop, type Rule, schematic } from '@angular-devkit/schematics';
import { addDependencies, versionOf } from './add-dependencies';
import { addInterceptor } from './add-interceptor';
import { addOutlet } from './add-outlet';
import { addAlerts, addStore, obstacleToProviders } from './add-providers';
import { readApp } from './app';
import { byHand, ALL_STEPS } from './by-hand';
import { sayNextSteps } from './next-steps';
import { fileThatSetsUpToastr, sayLookIsKept } from './toastr-look';

interface Options {
  project?: string;
  migrate?: boolean;
}

/** Each step leaves alone what is already there, so a second run changes nothing. */
export function ngAdd({ project, migrate }: Options): Rule {
  // That schematic asks its own question, so only an app with ngx-toastr is asked.
  const offerMigration: Rule = (tree) =>
    versionOf(tree, 'ngx-toastr')
      ? schematic('from-toastr', migrate === undefined ? {} : { migrate })
      : noop();
  return chain([addDependencies, offerMigration, setUp(project)]);
}

function setUp(project: string | undefined): Rule {
  return async (tree) => {
    const app = await readApp(tree, project);
    const isSetUp = app.calls('provideAlerts').length > 0;
    // An outlet or an interceptor with no store behind it would stop the app.
    const obstacle = isSetUp ? undefined : obstacleToProviders(tree, app);
    if (obstacle) return byHand(obstacle, ALL_STEPS);

    // An app that was made for ngx-toastr has styles and tests that expect no banner and no pile.
    const toastrFile = fileThatSetsUpToastr(tree, app);
    const keepsLook = toastrFile !== undefined;
    return chain([
      addInterceptor(app),
      addStore(app),
      addAlerts(app, keepsLook),
      keepsLook ? sayLookIsKept(app, toastrFile) : addOutlet(app),
      isSetUp ? noop() : sayNextSteps,
    ]);
  };
}
