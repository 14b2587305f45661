import { registerFieldType } from '../registry';
import type { DataType } from '../types';
import { publicApi } from './controls';
import { UserControl, ValuelessControl } from './user-control';

/** By name: what PHP knows of the site's own types that are in use. */
export type UserTypeDeclarations = Record<
	string,
	{ dataType: DataType; holdsValue: boolean }
>;

/** Makes the types known to the field model, and lets other scripts give them controls. */
export function startUserTypes( declarations: UserTypeDeclarations ): void {
	for ( const [ name, type ] of Object.entries( declarations ) ) {
		registerFieldType(
			name,
			type.holdsValue
				? {
						component: UserControl,
						dataType: type.dataType,
						isContinuous: true,
					}
				: { layout: ValuelessControl }
		);
	}

	window.blockstudio = Object.assign( window.blockstudio ?? {}, publicApi );
}
