/** A kind of application that the package has to work in. */
export interface Consumer {
  name: string;
  angular: number;
  install: 'tarball' | 'git';
  /** An NgModule application has zone.js; the others are standalone and zoneless. */
  ngModule?: boolean;
  serverRendered?: boolean;
  /** The Node that this Angular needs, if it is newer than the workspace's. */
  node?: number;
}

export const CONSUMERS: Consumer[] = [
  { name: 'ngmodule', angular: 21, install: 'tarball', ngModule: true },
  { name: 'standalone', angular: 21, install: 'git' },
  { name: 'ssr', angular: 21, install: 'tarball', serverRendered: true },
  { name: 'angular22', angular: 22, install: 'tarball', node: 22 },
];
