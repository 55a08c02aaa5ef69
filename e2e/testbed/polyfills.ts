// zone.js must patch the page before the application's code runs, and only `require` can load it both at once and on a
// condition. The package.json beside this file keeps the bundler from dropping it as free of side effects.
declare const require: (name: string) => unknown;

if (new URLSearchParams(location.search).has('zone')) require('zone.js');

export {};
