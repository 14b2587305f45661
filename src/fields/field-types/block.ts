import { pendingLayout } from './pending';

export const block = pendingLayout;
