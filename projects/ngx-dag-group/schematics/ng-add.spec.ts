import { callRule, type Rule, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { lastValueFrom } from 'rxjs';

const require = createRequire(import.meta.url);
const { ngAdd } = require('./ng-add.cts');
const { peerDependencies } = require('../../../package.json');
const angularSchematics = join(require.resolve('@schematics/angular/package.json'), '../collection.json');

describe('ng add', () => {
  let runner: SchematicTestRunner;
  let tree: Tree;
  let log: string[];

  const read = (path: string) => JSON.parse(tree.readText(path));
  const edit = (path: string, change: (json: ReturnType<typeof read>) => void) => {
    const json = read(path);
    change(json);
    tree.overwrite(path, JSON.stringify(json));
  };
  const buildOf = (project: string, workspace = read('angular.json')) => workspace.projects[project].architect.build;
  const add = async (options = {}) => {
    const logged: Rule = (host, context) => callRule(ngAdd(options), host, { ...context, logger: runner.logger });
    tree = await lastValueFrom(runner.callRule(logged, tree));
  };

  beforeEach(async () => {
    runner = new SchematicTestRunner('angular', angularSchematics);
    log = [];
    runner.logger.subscribe(({ message }) => log.push(message));
    tree = await runner.runSchematic('workspace', { name: 'work', version: '21.2.0', newProjectRoot: 'projects' });
    for (const name of ['shop', 'admin']) tree = await runner.runSchematic('application', { name }, tree);
    tree = await runner.runSchematic('library', { name: 'kit' }, tree);
  });

  it('adds the peers at versions that fit the installed Angular', async () => {
    tree.create('node_modules/@angular/core/package.json', '{ "version": "22.1.3" }');
    await add();
    expect(read('package.json').dependencies).toEqual(
      jasmine.objectContaining({
        '@swimlane/ngx-graph': peerDependencies['@swimlane/ngx-graph'],
        '@angular/cdk': '^22.0.0',
        '@angular/animations': '22.1.3',
      }),
    );
  });

  it('follows the declared range when Angular is not installed beside the workspace', async () => {
    await add();
    const { dependencies } = read('package.json');
    expect(dependencies['@angular/animations']).toBe(dependencies['@angular/core']);
    expect(dependencies['@angular/cdk']).toBe('^21.0.0');
  });

  it('keeps a peer that the workspace already declares', async () => {
    edit('package.json', (json) => (json.devDependencies['@angular/cdk'] = '21.2.1'));
    await add();
    expect(read('package.json').devDependencies['@angular/cdk']).toBe('21.2.1');
    expect(read('package.json').dependencies['@angular/cdk']).toBeUndefined();
  });

  it('allows the CommonJS packages in every application, and leaves libraries alone', async () => {
    const library = buildOf('kit');
    await add();
    expect(buildOf('shop').options.allowedCommonJsDependencies).toEqual(['dagre', 'webcola']);
    expect(buildOf('admin').options.allowedCommonJsDependencies).toEqual(['dagre', 'webcola']);
    expect(buildOf('kit')).toEqual(library);
  });

  it("extends existing lists, a configuration's too", async () => {
    edit('angular.json', (json) => {
      buildOf('shop', json).options.allowedCommonJsDependencies = ['dagre', 'moment'];
      buildOf('shop', json).configurations.production.allowedCommonJsDependencies = ['lodash'];
    });
    await add();
    const { options, configurations } = buildOf('shop');
    expect(options.allowedCommonJsDependencies).toEqual(['dagre', 'moment', 'webcola']);
    expect(configurations.production.allowedCommonJsDependencies).toEqual(['lodash', 'dagre', 'webcola']);
    expect(configurations.development.allowedCommonJsDependencies).toBeUndefined();
  });

  it("raises the CLI's default budget and says so, but keeps one that was chosen", async () => {
    edit(
      'angular.json',
      (json) => (buildOf('admin', json).configurations.production.budgets[0].maximumWarning = '300kB'),
    );
    await add();
    expect(buildOf('shop').configurations.production.budgets[0].maximumWarning).toBe('1MB');
    expect(buildOf('admin').configurations.production.budgets[0].maximumWarning).toBe('300kB');
    expect(log.filter((line) => line.includes('budget'))).toEqual([jasmine.stringContaining('"shop"')]);
  });

  it('changes nothing the second time', async () => {
    await add();
    const once = [read('angular.json'), read('package.json')];
    await add();
    expect([read('angular.json'), read('package.json')]).toEqual(once);
  });

  it('prepares only the chosen project', async () => {
    const shop = buildOf('shop');
    await add({ project: 'admin' });
    expect(buildOf('shop')).toEqual(shop);
    expect(buildOf('admin').options.allowedCommonJsDependencies).toEqual(['dagre', 'webcola']);
  });

  it('names the projects when the chosen one does not exist', async () => {
    await expectAsync(add({ project: 'shopp' })).toBeRejectedWithError(/no project "shopp".*shop, admin, kit/);
  });

  it('tells the user of a custom builder what to do', async () => {
    edit('angular.json', (json) => (buildOf('shop', json).builder = 'custom:build'));
    await add();
    expect(buildOf('shop').options.allowedCommonJsDependencies).toBeUndefined();
    expect(log).toContain(jasmine.stringMatching(/"shop".*dagre and webcola/));
  });
});
