import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addDependency, type TargetDefinition, updateWorkspace } from '@schematics/angular/utility';

/** The options of `ng add ngx-dag-group`. */
interface NgAddOptions {
  /** The application to prepare. Without it, every application of the workspace. */
  project?: string;
}

type Versions = Record<string, string | undefined>;
type Budget = { type?: string; maximumWarning?: string; maximumError?: string };

const NGX_GRAPH_RANGE = '^13.0.0';
const COMMONJS_OF_NGX_GRAPH = ['dagre', 'webcola'];
const ANGULAR_BUILDER = /^@angular(-devkit\/build-angular|\/build):(application|browser|browser-esbuild)$/;
const CLI_BUDGET = { maximumWarning: '500kB', maximumError: '1MB' };
const RAISED_BUDGET = { maximumWarning: '1MB', maximumError: '1.5MB' };

/** Installs the peers, and sets the build up so that it prints no warning. */
export function ngAdd({ project }: NgAddOptions): Rule {
  return chain([addPeers, prepareBuilds(project)]);
}

function addPeers(tree: Tree): Rule {
  const manifest = tree.readJson('package.json') as { dependencies?: Versions; devDependencies?: Versions };
  const declared = { ...manifest.devDependencies, ...manifest.dependencies };
  const installedCore = 'node_modules/@angular/core/package.json';
  const angular = tree.exists(installedCore)
    ? (tree.readJson(installedCore) as { version: string }).version
    : declared['@angular/core'];
  const major = angular?.match(/\d+/)?.[0];
  if (!angular || !major) {
    throw new SchematicsException('The version of @angular/core is unknown. Install it, then run ng add again.');
  }
  const peers = {
    '@swimlane/ngx-graph': NGX_GRAPH_RANGE,
    // Left to itself npm takes the newest CDK, which does not fit an older Angular.
    '@angular/cdk': `^${major}.0.0`,
    // ngx-graph asks for this package, which accepts only the very same version of @angular/core.
    '@angular/animations': angular,
  };
  return chain(
    Object.entries(peers)
      .filter(([name]) => !declared[name])
      .map(([name, range]) => addDependency(name, range)),
  );
}

function prepareBuilds(chosen: string | undefined): Rule {
  return (_tree, { logger }) =>
    updateWorkspace(({ projects }) => {
      if (chosen && !projects.has(chosen)) {
        throw new SchematicsException(
          `There is no project "${chosen}". Choose from: ${[...projects.keys()].join(', ')}.`,
        );
      }
      for (const [name, { targets, extensions }] of projects) {
        const build = targets.get('build');
        if (!build || extensions['projectType'] !== 'application' || (chosen && name !== chosen)) continue;
        if (ANGULAR_BUILDER.test(build.builder)) {
          allowCommonJs(build);
          if (raiseDefaultBudget(build)) {
            logger.info(`Raised the default size budget of "${name}" by 500 kB, to make room for the graph.`);
          }
        } else {
          logger.warn(
            `"${name}" has a custom builder. Allow ${COMMONJS_OF_NGX_GRAPH.join(' and ')} as CommonJS in it.`,
          );
        }
      }
    });
}

function allowCommonJs(build: TargetDefinition): void {
  const key = 'allowedCommonJsDependencies';
  build.options ??= {};
  // A configuration's own list replaces the one in `options`.
  const overriding = Object.values(build.configurations ?? {}).filter((options) => options?.[key]);
  for (const options of [build.options, ...overriding]) {
    const allowed = (options![key] ?? []) as string[];
    const missing = COMMONJS_OF_NGX_GRAPH.filter((name) => !allowed.includes(name));
    if (missing.length > 0) options![key] = [...allowed, ...missing];
  }
}

/** Angular with ngx-graph and this library is over the budget of a new application. One that a team has set stays. */
function raiseDefaultBudget(build: TargetDefinition): boolean {
  const production = build.configurations?.['production'] ?? {};
  const budgets = (production['budgets'] ?? []) as Budget[];
  const isDefault = ({ type, maximumWarning, maximumError }: Budget): boolean =>
    type === 'initial' && maximumWarning === CLI_BUDGET.maximumWarning && maximumError === CLI_BUDGET.maximumError;
  if (!budgets.some(isDefault)) return false;
  // The workspace writer cannot change an object inside an array, so the array is replaced.
  production['budgets'] = budgets.map((budget) => ({ ...budget, ...(isDefault(budget) && RAISED_BUDGET) }));
  return true;
}
