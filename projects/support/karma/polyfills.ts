// One build serves both modes: the browser's name (see karma.conf.cjs) says whether to load zone.js. It must patch the
// timers before Jasmine loads, and only `require` can load it both at once and on a condition. The package.json
// beside this file keeps the bundler from dropping it as free of side effects.
declare const require: (name: string) => unknown;

if (navigator.userAgent.includes('zone.js')) require('zone.js');

export {};
