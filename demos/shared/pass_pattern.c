#include "shared/pass_pattern.h"

#include "basics/random.h"

#include <math.h>

static const Point red_book[RED_BOOK_OFFSETS] = {
    {-0.334818, 0.435331}, {0.286438, -0.393495},  {0.459462, 0.141540}, {-0.414498, -0.192829},
    {-0.183790, 0.082102}, {-0.079263, -0.317383}, {0.102254, 0.299133}, {0.164216, -0.054399},
};

static int common_divisor(int left, int right)
{
    while (right) {
        const int rest = left % right;
        left = right;
        right = rest;
    }
    return left;
}

int pass_slot(int pass, int passes)
{
    if (passes <= PASSES_IN_ORDER) {
        return pass;
    }
    int stride = (int)(0.382 * passes); // the golden section leaves the most even gaps
    while (common_divisor(stride, passes) != 1) {
        stride++;
    }
    return pass * stride % passes;
}

// Where the count is not a square, a row with more cells is taller.
static Point grid_sample(int slot, int count)
{
    const int rows = (int)lround(sqrt(count));
    const int row = ((slot + 1) * rows - 1) / count;
    const int first = row * count / rows;
    const int cells = (row + 1) * count / rows - first;
    return (Point){(slot - first + 0.5) / cells - 0.5, (first + cells / 2.0) / count - 0.5};
}

// x counts up evenly, and y is the same count with its binary digits reversed.
static Point hammersley_sample(int slot, int count)
{
    int reversed = 0;
    int range = 1;
    for (; range < count; range *= 2) {
        reversed = 2 * reversed + slot / range % 2;
    }
    return (Point){(slot + 0.5) / count - 0.5, (reversed + 0.5) / range - 0.5};
}

static Point random_sample(int pass)
{
    Random random = {1990 + (uint64_t)pass};
    const double x = random_between(&random, -0.5, 0.5);
    return (Point){x, random_between(&random, -0.5, 0.5)};
}

Point pass_sample(PassPattern pattern, int pass, int passes)
{
    switch (pattern) {
    case PASS_GRID: return grid_sample(pass_slot(pass, passes), passes);
    case PASS_RANDOM: return random_sample(pass);
    case PASS_LOW_DISCREPANCY: return hammersley_sample(pass_slot(pass, passes), passes);
    default: return red_book[pass % RED_BOOK_OFFSETS];
    }
}
