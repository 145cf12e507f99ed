# Writes a Windows icon from packaging/rasterlab.svg, which is rectangles on a grid of 8 by 8.
# Run it with LC_ALL=C, so that each %c is one byte.
function attribute(name) {
    if (!match($0, " " name "=\"[^\"]*")) return 0
    return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 3)
}

function hex(digits,    i, value) {
    for (i = 1; i <= length(digits); i++)
        value = value * 16 + index("0123456789abcdef", substr(digits, i, 1)) - 1
    return value
}

# Little-endian, as every number in an icon is.
function put(value, bytes) {
    for (; bytes > 0; bytes--) {
        printf "%c", value % 256
        value = int(value / 256)
    }
}

function mask_bytes(size) { return size * 4 * int((size + 31) / 32) }
function image_bytes(size) { return 40 + 4 * size * size + mask_bytes(size) }

# A bitmap's header, its rows from the bottom up, and a mask that hides nothing.
function put_image(size,    x, y) {
    put(40, 4); put(size, 4); put(2 * size, 4); put(1, 2); put(32, 2); put(0, 24)
    for (y = size - 1; y >= 0; y--)
        for (x = 0; x < size; x++) {
            put(colour[int(x * 8 / size), int(y * 8 / size)], 3)
            put(255, 1)
        }
    put(0, mask_bytes(size))
}

/<rect/ {
    for (y = attribute("y") + 0; y < attribute("y") + attribute("height"); y++)
        for (x = attribute("x") + 0; x < attribute("x") + attribute("width"); x++)
            colour[x, y] = hex(substr(attribute("fill"), 2))
}

END {
    count = split("16 24 32 48 64 128", sizes, " ")
    put(0, 2); put(1, 2); put(count, 2)
    offset = 6 + 16 * count
    for (n = 1; n <= count; n++) {
        put(sizes[n], 1); put(sizes[n], 1); put(0, 2); put(1, 2); put(32, 2)
        put(image_bytes(sizes[n]), 4); put(offset, 4)
        offset += image_bytes(sizes[n])
    }
    for (n = 1; n <= count; n++) put_image(sizes[n] + 0)
}
