import { pending } from './pending';

export const radio = pending( 'object' );
