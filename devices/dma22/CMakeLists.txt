valvebench_family(profibus core/curves)
