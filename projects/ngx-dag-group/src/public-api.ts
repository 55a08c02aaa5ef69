export * from 'ngx-dag-group/core';
