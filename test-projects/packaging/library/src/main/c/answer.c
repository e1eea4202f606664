int Java_com_example_library_Answer_get(void *env, void *type) { return 42; }
