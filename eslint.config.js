import js from '@eslint/js';
import angular from 'angular-eslint';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-dag-group';
const SPECS = ['**/*.spec.ts', '**/*.fixtures.ts'];

const ngxGraph = { regex: '^@swimlane/ngx-graph', message: 'Only src/render/ngx-graph/ imports ngx-graph.' };
const frameworks = { regex: '^(@angular/|rxjs|node:)', message: 'core/ and formats/ are plain TypeScript.' };
const ownPackage = { regex: '^ngx-dag-group', message: 'Inside core/, import by relative path.' };
const coreByPath = { regex: '^(\\.\\./)+core/', message: 'Import core as ngx-dag-group/core.' };
const privateToDemo = [
  { regex: '^\\..*/(ngx-dag-group|support|bench)/', message: 'The demo imports only the public API.' },
  { regex: '^@support/(?!workload$)', message: 'The demo takes only @support/workload.' },
  { regex: '^ngx-dag-group/internal', message: 'The demo imports only the public API.' },
];

/** The folders of src/, from the outside in. Each imports only those after it. */
const LAYERS = ['tools', 'components', 'export', 'interaction', 'render', 'viewport', 'layout', 'state'];
const upwardImports = LAYERS.slice(1).map((layer, index) => ({
  target: `${LIBRARY}/src/${layer}`,
  from: LAYERS.slice(0, index + 1).map((outer) => `${LIBRARY}/src/${outer}`),
}));

/** Syntax that packs several steps into one statement, or hides what an argument means. */
const denseSyntax = [
  {
    selector:
      ':matches(VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression], AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression])',
    message: 'Assign one thing a line.',
  },
  {
    selector: ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression) > AssignmentExpression',
    message: 'Give an assignment a statement of its own.',
  },
  {
    selector:
      ':matches(CallExpression, NewExpression) > Literal.arguments[raw=/^(true|false)$/] ~ Literal.arguments[raw=/^(true|false)$/]',
    message: 'Name the options, in place of a row of booleans.',
  },
  {
    selector:
      ':function > [typeAnnotation.typeAnnotation.type=TSBooleanKeyword] ~ [typeAnnotation.typeAnnotation.type=TSBooleanKeyword]',
    message: 'Take named options, in place of a row of booleans.',
  },
];

const banImports = (folder, ...patterns) => ({
  files: [`${folder}/**/*.ts`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['dist', '.angular', 'out-tsc', 'test-results', 'playwright-report']),
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { __filename: 'readonly', console: 'readonly', process: 'readonly' } },
  },
  {
    files: ['**/*.{ts,cts}'],
    extends: [js.configs.recommended, typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      curly: ['error', 'multi-line'],
      'no-bitwise': 'error',
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...denseSyntax],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
    },
  },
  {
    files: ['**/*.{ts,cts}'],
    ignores: [...SPECS, 'e2e/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: SPECS,
    rules: { 'no-restricted-globals': ['error', 'fit', 'fdescribe', 'xit', 'xdescribe'] },
  },
  {
    files: [`${LIBRARY}/**/*.ts`],
    ignores: SPECS,
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            { target: `${LIBRARY}/core`, from: [`${LIBRARY}/src`, `${LIBRARY}/testing`] },
            { target: `${LIBRARY}/formats`, from: [`${LIBRARY}/src`, `${LIBRARY}/testing`] },
            { target: [`${LIBRARY}/core`, `${LIBRARY}/src`], from: `${LIBRARY}/formats` },
            ...upwardImports,
            { target: `${LIBRARY}/src`, from: `${LIBRARY}/testing` },
            { target: LIBRARY, from: ['projects/demo', 'projects/bench', 'e2e', 'tools'] },
          ].map((zone) => ({ ...zone, message: 'Imports point only towards core: see docs/architecture.md.' })),
        },
      ],
    },
  },
  {
    files: [`${LIBRARY}/{core,formats}/**/*.ts`],
    ignores: SPECS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  { ...banImports(`${LIBRARY}/core`, frameworks, ngxGraph, ownPackage), ignores: [`${LIBRARY}/core/public-api.ts`] },
  { ...banImports(`${LIBRARY}/formats`, frameworks, ngxGraph, coreByPath), ignores: SPECS },
  banImports(`${LIBRARY}/{src,testing}`, coreByPath, ngxGraph),
  banImports(`${LIBRARY}/src/render/ngx-graph`, coreByPath),
  {
    files: [`${LIBRARY}/src/**/*.ts`],
    ignores: [...SPECS, `${LIBRARY}/src/state/**`],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['update', 'flag', 'noteEdit', 'runUndoable'].map((property) => ({
          object: 'store',
          property,
          message: 'Change the state through a command in src/state/commands/.',
        })),
      ],
    },
  },
  banImports('projects/demo', { ...ngxGraph, allowTypeImports: true }, ...privateToDemo),
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {
      '@angular-eslint/template/eqeqeq': ['error', { allowNullOrUndefined: true }],
      '@angular-eslint/template/no-any': 'error',
    },
  },
);
