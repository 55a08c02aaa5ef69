// Compiles the examples of the manual under strictTemplates. Usage: npm run check:docs [-- page.md …]
import { createCompilerHost, createProgram, readConfiguration } from '@angular/compiler-cli';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ts from 'typescript';
import { type Example, readExamples } from './docs/examples';
import { hostModule, scriptModule } from './docs/modules';
import { exportsOf } from './docs/scope';
import { Tally } from './tally';

const FOLDER = 'out-tsc/docs';
const GIVEN = '../../tools/docs/given';
const PACKAGES = [
  'rxjs',
  '@angular/common',
  '@angular/core',
  '@angular/core/rxjs-interop',
  '@angular/core/testing',
  '@angular/cdk/testing/testbed',
  'ngx-dag-group/testing',
  'ngx-dag-group/formats',
  'ngx-dag-group/core',
  'ngx-dag-group',
];

const options = { ...readConfiguration('tsconfig.json').options, isolatedModules: false } as ts.CompilerOptions;

function allPages(): string[] {
  const manual = readdirSync('docs', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
  return ['README.md', ...manual.map((name) => join('docs', name))].filter(existsSync);
}

/** Writes a module for each example, and returns the examples by the module's name. */
function writeModules(pages: string[]): Map<string, Example> {
  const packages = exportsOf(PACKAGES, options);
  const given = exportsOf([GIVEN], options);
  const examples = new Map<string, Example>();
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const page of pages) {
    const scope = new Map(given);
    for (const example of readExamples(page)) {
      const name = `example-${examples.size}`;
      examples.set(name, example);
      if (example.language === 'ts') {
        writeFileSync(`${FOLDER}/${name}.ts`, scriptModule(example, `./${name}`, packages, scope));
      } else {
        const { host, template } = hostModule(example, `./${name}`, packages, scope);
        writeFileSync(`${FOLDER}/${name}.ts`, host);
        writeFileSync(`${FOLDER}/${name}.html`, template);
      }
    }
  }
  return examples;
}

function compile(rootNames: string[]): ts.Diagnostic[] {
  const program = createProgram({ rootNames, options, host: createCompilerHost({ options }) });
  return [
    ...program.getTsSyntacticDiagnostics(),
    ...program.getTsSemanticDiagnostics(),
    ...program.getNgStructuralDiagnostics(),
    ...program.getNgSemanticDiagnostics(),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

const chosen = process.argv.slice(2);
const examples = writeModules(chosen.length > 0 ? chosen : allPages());
const problems = new Map([...examples.values()].map((example): [Example, string[]] => [example, []]));
const elsewhere: string[] = [];
for (const { file, start = 0, messageText } of compile(
  [...examples.keys()].map((name) => resolve(FOLDER, `${name}.ts`)),
)) {
  const example = file && examples.get(basename(file.fileName).split('.')[0]);
  const place = file ? `${example?.page ?? file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1} ` : '';
  (example ? problems.get(example)! : elsewhere).push(place + ts.flattenDiagnosticMessageText(messageText, '\n'));
}

const tally = new Tally();
for (const [{ page, line }, found] of problems) tally.record(`the example at ${page}:${line}`, found);
if (elsewhere.length > 0) tally.record('the code that the examples import', elsewhere);
tally.finish();
