import { start } from './host';
import { DagGroupPage } from './page';

void start(DagGroupPage);
