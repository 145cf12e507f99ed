// The characters that Apple's GLUT sends a byte at a time.
#include "support/check.h"
#include "window/platform_apple.h"

// The code points that these bytes give, in hexadecimal.
static const char *characters_of(const char *bytes)
{
    static char text[200];
    AppleTyping typing = {0};
    text[0] = '\0';
    for (; *bytes; bytes++) {
        const int code = apple_character(&typing, (unsigned char)*bytes);
        if (code) {
            g_snprintf(text + strlen(text), sizeof text - strlen(text), "%X ", (unsigned)code);
        }
    }
    return text;
}

TEST(a_character_of_any_length_arrives_once)
{
    assert_string_equal(characters_of("aéж€😀q"), "61 E9 436 20AC 1F600 71 ");
}

TEST(a_broken_sequence_gives_nothing_and_loses_nothing_after_it)
{
    assert_string_equal(characters_of("\xE2\x82q\xC3é"), "71 E9 ");
    assert_string_equal(characters_of("\x80\x80\x80\x80\x80\x80\xFFz"), "7A ");
    assert_string_equal(characters_of("\xC1\xB1\xED\xA0\x80"), ""); // an overlong q; a surrogate
}

TEST(the_keypads_enter_is_enter_and_nameless_function_keys_are_nothing)
{
    assert_string_equal(characters_of("\x03"), "D ");
    assert_string_equal(characters_of("\uF710\uF739"), ""); // F13 and Clear
}

int main(void)
{
    return run_every_test(NULL);
}
