# The fill benchmark's peer. Debian's libopencv-imgproc-dev has no pkg-config file.
OPENCV_CFLAGS ?= -isystem $(firstword $(wildcard $(addsuffix /include/opencv4, \
                     $(HOMEBREW_PREFIX) $(MINGW_PREFIX) /usr/local /usr)) .)
OPENCV_LIBS ?= $(addprefix -L,$(HOMEBREW_PREFIX:=/lib)) -lopencv_imgproc -lopencv_core -lstdc++

$(BUILD)/bench/bench_fill: $(BUILD)/bench/fill_opencv.o
$(BUILD)/bench/bench_fill: BENCH_LIBS = $(OPENCV_LIBS)

$(BUILD)/bench/fill_opencv.o: bench/fill_opencv.cpp bench/fill_opencv.h
	@mkdir -p $(@D)
	@echo "  compile $<"
	$(QUIET)$(CXX) -std=c++17 -Wall -Wextra $(OPENCV_CFLAGS) $(CFLAGS) -c $< -o $@
