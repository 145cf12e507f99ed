// The inputs in tests/fuzz/found/: what the fuzzer finds, and edge cases written to start it off.
// A fault aborts the run.
#include "fuzz/parsers.h"
#include "support/check.h"

TEST(every_kept_input_is_handled)
{
    g_autoptr(GDir) folder = g_dir_open("tests/fuzz/found", 0, NULL);
    int count = 0;
    for (const char *name; folder && (name = g_dir_read_name(folder)); count++) {
        g_autofree char *path = g_build_filename("tests/fuzz/found", name, NULL);
        g_autofree char *data = NULL;
        gsize size = 0;
        assert_true(g_file_get_contents(path, &data, &size, NULL));
        assert_int_equal(LLVMFuzzerTestOneInput((const uint8_t *)data, size), 0);
    }
    assert_true(count > 0);
}

int main(void)
{
    return run_every_test(NULL);
}
