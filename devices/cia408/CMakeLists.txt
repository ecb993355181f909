valvebench_family(canopen)
