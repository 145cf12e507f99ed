#include "sampling/mixing.h"

#include <math.h>

PixelShares sampling_assume(SharingRule rule, double alpha1, double alpha2)
{
    // Alpha says how much is covered, but not where.
    const double left = 1 - alpha2;
    if (rule == SHARING_ADD) { // side by side
        return (PixelShares){fmin(alpha1, left), alpha2};
    }
    return (PixelShares){alpha1 * left, alpha2};
}

PixelShares sampling_exact(const SamplingScene *scene, Box pixel)
{
    const Convex *shapes = scene->shapes;
    const Convex box = convex_from_box(pixel);
    const Convex one = convex_clip(&shapes[0], &box);
    const Convex two = convex_clip(&shapes[1], &box);
    const Convex both = convex_clip(&one, &shapes[1]);
    const double whole = convex_area(&box);
    const double alpha1 = convex_area(&one) / whole;
    const double alpha2 = convex_area(&two) / whole;
    const double hidden = convex_area(&both) / whole;
    return (PixelShares){alpha1 - hidden, alpha2};
}

// The same as sampling_exact. Where either shape covers all or nothing, it need not clip one to
// the other.
static PixelShares exact_shares(const SamplingScene *scene, Box pixel)
{
    const double alpha1 = sample_exact_area(&scene->shapes[0], pixel);
    const double alpha2 = sample_exact_area(&scene->shapes[1], pixel);
    return alpha1 == floor(alpha1) || alpha2 == floor(alpha2)
               ? sampling_assume(SHARING_OVER, alpha1, alpha2)
               : sampling_exact(scene, pixel);
}

PixelShares sampling_shares(const SamplingScene *scene, const Sampler *sampler, Cell pixel)
{
    if (scene->sharing == SHARING_EXACT) {
        return exact_shares(scene, sampler_pixel_box(sampler, pixel));
    }
    return sampling_assume(scene->sharing, sampler_coverage(sampler, &scene->shapes[0], pixel),
                           sampler_coverage(sampler, &scene->shapes[1], pixel));
}

static float mix_channel(const SamplingScene *scene, PixelShares shares, int channel)
{
    const Rgba colors[] = {scene->colors[0], scene->colors[1], scene->background};
    const double weights[] = {shares.first, shares.second, 1 - shares.first - shares.second};
    double sum = 0;
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        const double stored = rgba_channel(colors[i], channel);
        sum += weights[i] * (scene->linear_light ? srgb_to_light(stored) : stored);
    }
    return (float)(scene->linear_light ? srgb_from_light(sum) : sum);
}

Rgba sampling_mix(const SamplingScene *scene, PixelShares shares)
{
    Rgba color = shares.first == 1    ? scene->colors[0]
                 : shares.second == 1 ? scene->colors[1]
                                      : scene->background;
    if (shares.first != floor(shares.first) || shares.second != floor(shares.second)) {
        color = (Rgba){mix_channel(scene, shares, 0), mix_channel(scene, shares, 1),
                       mix_channel(scene, shares, 2), 1};
    }
    color.a = 1;
    return color;
}

static void add_error(SamplingError *error, const SamplingScene *scene, const Sampler *sampler,
                      Cell pixel)
{
    const Box box = sampler_pixel_box(sampler, pixel);
    const PixelShares found = sampling_shares(scene, sampler, pixel);
    const PixelShares exact = exact_shares(scene, box);
    const double gap = fabs(found.first + found.second - exact.first - exact.second);
    error->total += gap * box.width * box.height;
    error->worst = fmax(error->worst, gap);
}

static bool holds_an_edge(const SamplingScene *scene, Cell pixel)
{
    const Sampler area = {.method = SAMPLE_AREA};
    return fmod(sampler_coverage(&area, &scene->shapes[0], pixel), 1) > 0 ||
           fmod(sampler_coverage(&area, &scene->shapes[1], pixel), 1) > 0;
}

SamplingError sampling_error(const SamplingScene *scene, const Sampler *sampler)
{
    SamplingError error = {0, 0};
    const int density = sampler_density(sampler);
    for (int i = 0; i < scene->grid * scene->grid; i++) {
        const Cell large = {i % scene->grid, i / scene->grid};
        // Small pixels are many, and can be wrong only where an edge passes.
        const int parts = density == 1 || holds_an_edge(scene, large) ? density * density : 0;
        for (int part = 0; part < parts; part++) {
            add_error(
                &error, scene, sampler,
                (Cell){large.x * density + part % density, large.y * density + part / density});
        }
    }
    return error;
}
