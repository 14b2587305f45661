import { registerFieldType, type FieldType } from '../registry';
import { attributes } from './attributes';
import { block } from './block';
import { checkbox } from './checkbox';
import { classes } from './classes';
import { code } from './code';
import { color } from './color';
import { date } from './date';
import { datetime } from './datetime';
import { files } from './files';
import { gradient } from './gradient';
import { group } from './group';
import { htmlTag } from './html-tag';
import { icon } from './icon';
import { link } from './link';
import { message } from './message';
import { number } from './number';
import { radio } from './radio';
import { range } from './range';
import { repeater } from './repeater';
import { richtext } from './richtext';
import { select } from './select';
import { tabs } from './tabs';
import { text } from './text';
import { textarea } from './textarea';
import { toggle } from './toggle';
import { token } from './token';
import { unit } from './unit';
import { wysiwyg } from './wysiwyg';

export const BUILT_IN: Record< string, FieldType > = {
	attributes,
	block,
	checkbox,
	classes,
	code,
	color,
	date,
	datetime,
	files,
	gradient,
	group,
	'html-tag': htmlTag,
	icon,
	link,
	message,
	number,
	radio,
	range,
	repeater,
	richtext,
	select,
	tabs,
	text,
	textarea,
	toggle,
	token,
	unit,
	wysiwyg,
};

for ( const [ name, type ] of Object.entries( BUILT_IN ) ) {
	registerFieldType( name, type );
}
