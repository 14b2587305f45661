import { pending } from './pending';

export const link = pending( 'object' );
