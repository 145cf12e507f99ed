# The same program that bench_program follows, built as a student would build it.
$(BUILD)/bench/bench_program: | $(BUILD)/bench/many_vertices
$(BUILD)/bench/many_vertices: bench/many_vertices.c
	@mkdir -p $(@D)
	$(QUIET)$(CC) -o $@ $< -lglut -lGL -lm
