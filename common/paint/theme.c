#include "paint/theme.h"

// clang-format off
#define HEX(rgb) {((rgb) >> 16) / 255.0F, ((rgb) >> 8 & 255) / 255.0F, ((rgb) & 255) / 255.0F, 1}
// clang-format on

const Theme dark_theme = {{
    [INK_TEXT] = HEX(0xF2F4F8),
    [INK_DIM] = HEX(0xB0B9C8),
    [INK_ACCENT] = HEX(0x7CBCFF),
    [INK_HIGHLIGHT] = HEX(0xFFCB57),
    [INK_GOOD] = HEX(0x7BE3A6),
    [INK_BAD] = HEX(0xFF9488),
    [INK_VIOLET] = HEX(0xD3A8FF),
    [INK_FAINT] = HEX(0x465164),
    [INK_BAND] = HEX(0x2E3849),
    [INK_PANEL] = HEX(0x1F242E),
    [INK_WINDOW] = HEX(0x14171D),
}};

const Theme light_theme = {{
    [INK_TEXT] = HEX(0x10131A),
    [INK_DIM] = HEX(0x454E5E),
    [INK_ACCENT] = HEX(0x0A52B8),
    [INK_HIGHLIGHT] = HEX(0x8A3C00),
    [INK_GOOD] = HEX(0x06632F),
    [INK_BAD] = HEX(0xB0140C),
    [INK_VIOLET] = HEX(0x6A28B5),
    [INK_FAINT] = HEX(0xB9C1CF),
    [INK_BAND] = HEX(0xD9E0EC),
    [INK_PANEL] = HEX(0xEFF2F7),
    [INK_WINDOW] = HEX(0xFFFFFF),
}};
