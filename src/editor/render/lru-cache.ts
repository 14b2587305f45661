/** A map that forgets the least recently used entries once their total weight passes a budget. */
export class LruCache< Value > {
	private readonly entries = new Map<
		string,
		{ value: Value; weight: number }
	>();
	private weight = 0;

	constructor( private readonly budget: number ) {}

	get( key: string ): Value | undefined {
		const entry = this.entries.get( key );

		if ( entry ) {
			this.entries.delete( key );
			this.entries.set( key, entry );
		}

		return entry?.value;
	}

	set( key: string, value: Value, weight: number ): void {
		this.delete( key );
		this.entries.set( key, { value, weight } );
		this.weight += weight;

		for ( const oldest of this.entries.keys() ) {
			if ( this.weight <= this.budget ) {
				break;
			}
			this.delete( oldest );
		}
	}

	private delete( key: string ): void {
		this.weight -= this.entries.get( key )?.weight ?? 0;
		this.entries.delete( key );
	}
}
