valvebench_subfolders(can)
