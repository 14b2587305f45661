import { pending } from './pending';

export const gradient = pending( 'object' );
