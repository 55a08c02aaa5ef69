import { bootstrapApplication } from '@angular/platform-browser';
import { DagGroupPage } from './page';

void bootstrapApplication(DagGroupPage);
