import * as library from 'ngx-dag-group';
import * as core from 'ngx-dag-group/core';
import './basic';

// Keeps every export in the bundle.
console.log(library, core);
