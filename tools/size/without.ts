import { start } from './host';

void start();
