{{ coverage('estimated_flows', 'flows without ages, and moves in and out by sex and age for the same year') }}
