valvebench_family(profibus)
