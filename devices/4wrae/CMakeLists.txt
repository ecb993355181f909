valvebench_family(iolink)
