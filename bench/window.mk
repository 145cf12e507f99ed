# The yardstick links only GLUT and GL, so that loading our other libraries counts against us.
$(BUILD)/bench/bench_startup $(BUILD)/bench/bench_keys $(BUILD)/bench/bench_waits: \
    | $(BUILD)/bench/bare_glut
$(BUILD)/bench/bare_glut: $(BUILD)/bench/bare_glut.o
	$(QUIET)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lglut -lGL
