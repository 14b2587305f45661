import { pending } from './pending';

export const unit = pending( 'string' );
