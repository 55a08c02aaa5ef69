import * as library from 'ngx-dag-group';
import * as core from 'ngx-dag-group/core';
import * as formats from 'ngx-dag-group/formats';
import { start } from './host';
import { DagGroupPage } from './page';

void start(DagGroupPage);
// Keeps every export in the bundle.
console.log(library, core, formats);
