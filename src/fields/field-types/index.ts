import { registerFieldType, type FieldType } from '../registry';
import { files } from './files';
import { group } from './group';
import { number } from './number';
import { pending, pendingLayout } from './pending';
import { repeater } from './repeater';
import { richtext } from './richtext';
import { select } from './select';
import { tabs } from './tabs';
import { text } from './text';
import { textarea } from './textarea';
import { toggle } from './toggle';

export const BUILT_IN: Record< string, FieldType > = {
	attributes: pending( 'array' ),
	block: pendingLayout,
	checkbox: pending( 'array' ),
	classes: pending( 'string' ),
	code: pending( 'string' ),
	color: pending( 'object' ),
	date: pending( 'string' ),
	datetime: pending( 'string' ),
	files,
	gradient: pending( 'object' ),
	group,
	'html-tag': pending( 'string' ),
	icon: pending( 'object' ),
	link: pending( 'object' ),
	message: pendingLayout,
	number,
	radio: pending( 'object' ),
	range: pending( 'number' ),
	repeater,
	richtext,
	select,
	tabs,
	text,
	textarea,
	toggle,
	token: pending( 'array' ),
	unit: pending( 'string' ),
	wysiwyg: pending( 'string' ),
};

for ( const [ name, type ] of Object.entries( BUILT_IN ) ) {
	registerFieldType( name, type );
}
