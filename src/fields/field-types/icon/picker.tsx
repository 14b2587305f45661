import { speak } from '@wordpress/a11y';
import {
	Button,
	Notice,
	SearchControl,
	SelectControl,
	Spinner,
} from '@wordpress/components';
import { useDebouncedInput } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { FULL_HEIGHT, NO_MARGIN } from '../../controls/control-props';
import { Grid } from './grid';
import {
	offeredPlace,
	type IconSet,
	type Place,
	type SavedIcon,
} from './icons';
import { rememberMarkup } from './use-markup';
import { useSearch, type FoundIcon } from './use-search';

interface Props {
	current?: SavedIcon;
	onChoose: ( icon: SavedIcon ) => void;
}

/** Looking through the sets changes nothing until an icon is chosen. */
export function Picker( {
	sets,
	current,
	onChoose,
}: Props & { sets: IconSet[] } ) {
	const [ place, setPlace ] = useState( () => offeredPlace( sets, current ) );
	const [ typed, setTyped, search ] = useDebouncedInput();
	const subSets =
		sets.find( ( { name } ) => name === place.set )?.subSets ?? [];

	return (
		<>
			{ sets.length > 1 && (
				<SelectControl
					{ ...FULL_HEIGHT }
					{ ...NO_MARGIN }
					label={ __( 'Icon set', 'blockstudio' ) }
					hideLabelFromVision
					options={ sets.map( ( { name, label } ) => ( {
						value: name,
						label,
					} ) ) }
					value={ place.set }
					onChange={ ( set ) =>
						setPlace( offeredPlace( sets, { ...place, set } ) )
					}
				/>
			) }
			{ subSets.length > 1 && (
				<SelectControl
					{ ...FULL_HEIGHT }
					{ ...NO_MARGIN }
					label={ __( 'Sub-set', 'blockstudio' ) }
					hideLabelFromVision
					options={ subSets.map( ( value ) => ( {
						value,
						label: value[ 0 ].toUpperCase() + value.slice( 1 ),
					} ) ) }
					value={ place.subSet }
					onChange={ ( subSet ) => setPlace( { ...place, subSet } ) }
				/>
			) }
			<SearchControl
				{ ...NO_MARGIN }
				label={ __( 'Search icons', 'blockstudio' ) }
				maxLength={ 100 }
				value={ typed }
				onChange={ setTyped }
			/>
			<Results
				key={ JSON.stringify( [ place, search ] ) }
				{ ...{ place, search, current, onChoose } }
			/>
		</>
	);
}

function Results( {
	place,
	search,
	current,
	onChoose,
}: Props & { place: Place; search: string } ) {
	const { icons, total, error, isLoading, hasMore, load } = useSearch(
		place,
		search
	);
	const isHere =
		current?.set === place.set && current.subSet === place.subSet;
	const count =
		total === undefined
			? ''
			: sprintf(
					/* translators: %d: a number. */
					_n( '%d icon', '%d icons', total, 'blockstudio' ),
					total
				);
	useEffect( () => speak( count ), [ count ] );

	const choose = ( { name, svg }: FoundIcon ) => {
		const icon = { ...place, icon: name };
		rememberMarkup( icon, svg );
		onChoose( icon );
	};

	return (
		<>
			<div className="blockstudio-icon__results">
				{ icons.length > 0 ? (
					<Grid
						icons={ icons }
						selected={ isHere ? current.icon : undefined }
						onChoose={ choose }
						onNearEnd={ hasMore ? load : undefined }
					/>
				) : (
					isLoading && <Spinner />
				) }
			</div>
			{ error !== undefined && ! isLoading ? (
				<Notice status="error" isDismissible={ false }>
					{ error || __( 'The icons did not load.', 'blockstudio' ) }{ ' ' }
					<Button variant="link" onClick={ load }>
						{ __( 'Try again', 'blockstudio' ) }
					</Button>
				</Notice>
			) : (
				<span className="blockstudio-icon__count">{ count }</span>
			) }
		</>
	);
}
