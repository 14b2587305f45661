import { pendingLayout } from './pending';

export const message = pendingLayout;
